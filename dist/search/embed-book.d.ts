import type { Book } from "../book/book.ts";
import type { Embedder } from "./embedder.ts";
import { type IndexFile } from "./index-file.ts";
export interface Work {
    signal?: AbortSignal;
    progress?(update: {
        step: string;
        done?: number;
        total?: number;
    }): void;
}
/** Lets other work run, and with it whatever would cancel this. */
export declare function pause({ signal }: Work): Promise<void>;
/** Gives a book the vectors that it lacks. Each batch is stored as it comes, so an interruption loses only that one. */
export declare function embedBook(file: IndexFile, book: Book, embedder: Embedder, work: Work): Promise<void>;
