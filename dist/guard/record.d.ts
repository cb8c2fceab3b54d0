import type { Vault } from "../vault/vault.ts";
import type { Rule } from "./decision.ts";
/** The guard's verdicts, what became of a question, and how a narrative call ended. */
export type RecordEvent = "block" | "warn" | "ask" | "cap" | "approved" | "denied" | "unanswered" | "done" | "failed";
export interface RecordEntry {
    at: string;
    event: RecordEvent;
    tool: string;
    reader?: string;
    rules?: Rule[];
    reason?: string;
    args?: unknown;
    ms?: number;
}
/** When the file is full it takes the place of the one before, so the record keeps to about a megabyte. */
export declare function addToRecord(vault: Vault, entry: Omit<RecordEntry, "at">, now: Date): void;
/** Oldest first. */
export declare function readRecord(vault: Vault): RecordEntry[];
