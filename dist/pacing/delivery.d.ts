import { type Book, type Span } from "../book/book.ts";
import type { Route } from "../jobs/caller.ts";
import type { Messenger, Pacer } from "./pacer.ts";
import { type Shelf } from "./shelf.ts";
export interface Handed {
    portion: Span;
    /** The book from the queue that was begun, if this portion was the last. */
    following?: Book;
}
/** Completes a delivery whose every message was confirmed just before a crash. It sends nothing. */
export declare function recover(pacer: Pacer, shelf: Shelf, book: Book): Promise<void>;
/** For a terminal or a program, which has the portion as soon as it is returned. */
export declare function handOver(pacer: Pacer, shelf: Shelf, book: Book): Promise<Handed>;
/**
 * Sends the next portion, under the reader's lock. A message counts as sent only once the channel has confirmed it,
 * so after a failure or a crash at most that one message is repeated, and none is skipped.
 */
export declare function sendPortion(pacer: Pacer & {
    host: Messenger;
}, shelf: Shelf, book: Book, route: Route): Promise<Handed>;
