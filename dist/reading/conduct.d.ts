import { NarrativeError } from "../errors.ts";
import type { Watch } from "../jobs/progress.ts";
import type { Model } from "../model/model.ts";
import { type Reading, type Session } from "./session.ts";
import type { Task } from "./task.ts";
export declare function beingRead({ session_id }: Session): NarrativeError;
/** Runs `work` as the session's only writer, in this process or any other. */
export declare function holding<T>(reading: Reading, work: () => Promise<T>): Promise<T>;
/** What is to be done next, going by the files alone. When nothing is, the session is marked complete. */
export declare function nextTask(reading: Reading): Task | undefined;
/** Reads on to the end with the plugin's model. Each task is saved before the next is asked. */
export declare function readThrough(reading: Reading, model: Model, watch: Watch & {
    now(): Date;
}): Promise<void>;
