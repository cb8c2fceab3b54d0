import { type Reading } from "./session.ts";
import type { Step } from "./step.ts";
/** A page for people. `upto` is how far into the book one must be for it to spoil nothing. */
export declare function writeNote({ vault, session }: Reading, name: string, upto: number, body: string): void;
/** The files that a session has before its first chunk. The notes name no chapter, since titles tell what happens. */
export declare function publishPlan(reading: Reading): void;
/** Writes the files of the last of `steps`, and then moves the session on. Doing it twice changes nothing. */
export declare function publishStep(reading: Reading, steps: readonly Step[], step: Step): void;
