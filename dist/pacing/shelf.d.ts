import type { Span } from "../book/book.ts";
import type { Route } from "../jobs/caller.ts";
import type { Vault } from "../vault/vault.ts";
export interface Schedule {
    /** Stays the same when the schedule passes to the next book in the queue. */
    key: string;
    jobId: string;
    cron: string;
    timeZone: string;
    route: Route;
    /** Why it is paused, if it is. */
    paused?: string;
    /** A tick before this time repeats one that has been taken. */
    servedUntil?: string;
    /** A portion is owed, and is tried from this time on. However many ticks are missed, it is only ever one. */
    dueAt?: string;
    /** The failed tries since a portion last arrived. */
    trouble?: {
        since: string;
        tries: number;
        refusals: number;
        reason: string;
    };
}
/** A portion on its way. It is written before the first message and after each. */
export interface Sending extends Span {
    revision: number;
    chat: string;
    parts: number;
    partsSent: number;
}
export interface Delivery extends Span {
    revision: number;
    at: string;
    /** Left out for a portion that was handed to a terminal or a program. */
    chat?: string;
}
export interface Preferences {
    /** Characters in a portion. At most one of this and `minutes` is set. */
    size?: number;
    minutes?: number;
    interpret?: boolean;
}
/** How one reader takes one book. Their place is the book's bookmark, which alone follows it into a new revision. */
export interface Pace extends Preferences {
    book: string;
    title: string;
    schedule?: Schedule;
    sending?: Sending;
    /** The latest, oldest first. */
    deliveries: Delivery[];
    /** The days in a row with a portion, as of the last delivery. */
    streak: number;
}
/** All of one reader's daily reading. It lies outside the books' folders, so that a removed book's job can be ended. */
export interface Shelf {
    reader: string;
    timeZone?: string;
    books: Pace[];
    /** Books' ids, in the order they are to be read. */
    queue: string[];
}
export declare const isShelf: import("../vault/damage.ts").Shape;
export declare function readShelf(vault: Vault, reader: string): Shelf;
export declare function writeShelf(vault: Vault, shelf: Shelf): void;
/** One damaged record must not keep other readers waiting, so its error is handed over instead of thrown. */
export declare function listShelves(vault: Vault, onDamaged: (error: unknown) => void): Shelf[];
export declare const findPace: (shelf: Shelf, id: string) => Pace | undefined;
/** The reader's record of a book, added to the shelf if it is new. */
export declare function paceOf(shelf: Shelf, { id, title }: {
    id: string;
    title: string;
}): Pace;
export declare function prefer(pace: Pace, { size, minutes, interpret }: Preferences): void;
export declare function isDue({ dueAt, paused }: Schedule, now: Date): boolean;
