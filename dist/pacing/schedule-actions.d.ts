import type { Route } from "../jobs/caller.ts";
import type { Pacer } from "./pacer.ts";
import type { ScheduleAction } from "./settings.ts";
import { type Preferences, type Shelf } from "./shelf.ts";
export interface ScheduleChange {
    book?: string;
    cron?: string;
    timeZone?: string;
    wishes: Preferences;
    owner: boolean;
    route(): Route;
}
interface Named {
    id: string;
    title: string;
}
type Action = (pacer: Pacer, shelf: Shelf, change: ScheduleChange) => Promise<Named>;
declare const ACTIONS: Record<Exclude<ScheduleAction, "list">, Action>;
/** Returns the book that it concerned. */
export declare function changeSchedule(pacer: Pacer, reader: string, action: keyof typeof ACTIONS, change: ScheduleChange): Promise<Named>;
export {};
