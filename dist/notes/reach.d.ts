import { type Book } from "../book/book.ts";
import { type Upto } from "../book/position.ts";
import { type FrontMatter } from "../vault/front-matter.ts";
import type { Vault } from "../vault/vault.ts";
/** A book that a note gives away, and how much of it. With no `upto` it is the whole. */
export interface Source {
    book: string;
    upto?: Upto;
    revision?: number;
}
export declare function sourcesOf(path: string, data: FrontMatter): Source[];
type Reached = (source: Omit<Source, "book">) => boolean;
/** Tells whether a reader at `horizon` has read all that a note was made from. In doubt, not. */
export declare function reachedAt(vault: Vault, book: Book, horizon: number): Reached;
/** How far the one who asks may see into a book. Where that is the end, `load` need not be called. */
export type HorizonIn = (id: string, load: () => Book) => number;
/** The horizon of whoever is furthest behind in a book. */
export declare function earliestHorizon(vault: Vault, id: string, load: () => Book): number;
/** Decides which notes one request may see. */
export declare class Gate {
    #private;
    constructor(vault: Vault, horizonIn: HorizonIn);
    admits(sources: readonly Source[]): boolean;
    isAbout(sources: readonly Source[], id: string): boolean;
    /** The ids of a note's books, which a person may have named by title. */
    booksOf(sources: readonly Source[]): string[];
}
export {};
