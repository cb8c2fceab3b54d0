import type { Pacer } from "./pacer.ts";
/** It names no chat and no text: all that a tick can do is send a reader's own schedule to its own chat. */
export interface Tick {
    reader: string;
    jobId: string;
    /** When cron fired, in milliseconds. Left out when a portion that is already owed is tried again. */
    firedAt?: number;
}
type Hosted = Pacer & Required<Pick<Pacer, "host">>;
/** Sends what one schedule owes. A failed send is not thrown: it is recorded, and tried again when it is due. */
export declare function takeTick(pacer: Hosted, tick: Tick): Promise<void>;
export {};
