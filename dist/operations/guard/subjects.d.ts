import type { Upto } from "../../book/position.ts";
import { type Params } from "../../guard/calls.ts";
import { type BookRecord } from "../../vault/books.ts";
import type { Context } from "../context.ts";
import type { Operation } from "../operation.ts";
/** What an input is about, as told by the catalogue's conventions, so that a new operation is guarded. */
export interface Subjects {
    books: {
        record: BookRecord;
        upto?: Upto;
    }[];
    /** `imported` is true for a file that becomes a book of the vault, where bookmarks apply. */
    files: {
        path: string;
        imported: boolean;
    }[];
    /** True when nothing is named, so that any book may be meant. */
    open: boolean;
}
export declare function subjectsOf(operation: Operation, input: Params, context: Context): Subjects;
