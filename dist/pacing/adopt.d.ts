import { type Book } from "../book/book.ts";
import type { FormatName } from "../book/formats/file.ts";
import { type Horizon } from "../book/position.ts";
import type { Route } from "../jobs/caller.ts";
import { type OldBookmark } from "./old-bookmarks.ts";
import type { Pacer } from "./pacer.ts";
export interface Adoption {
    book: string;
    title: string;
    /** Null for a book that waits in the queue. */
    bookmark: Horizon | null;
    /** Such as `8:30 on weekdays (America/Toronto)`. */
    schedule?: string;
    notes: string[];
}
interface Orphan {
    old: OldBookmark;
    book: Book;
    /** The file that the old bookmark counts lines in. */
    path: string;
    format: FormatName;
    route(): Route;
}
/** Whatever the reader already has for this book is kept, so that adopting twice changes nothing. */
export declare function adopt(pacer: Pacer, reader: string, orphan: Orphan): Promise<Adoption>;
export {};
