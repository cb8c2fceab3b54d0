import type { Vault } from "../vault/vault.ts";
import { type ScheduleAction } from "./settings.ts";
export interface ScheduleWords {
    action?: ScheduleAction;
    book?: string;
    cron?: string;
    timeZone?: string;
}
/** Reads what people type, unquoted: `art of war 8:30 weekdays Europe/Paris`, `pause emma`, `emma remove`. */
export declare function readScheduleWords(vault: Vault, typed: string, given?: ScheduleAction): ScheduleWords;
