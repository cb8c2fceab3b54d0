import type { Database } from "better-sqlite3";
import type { Span } from "../book/book.ts";
/** One book's vectors from one embedder. Processes with different embedders share an index without undoing each other. */
export interface VectorSet {
    id: number;
    book: string;
    width: number;
    complete: 0 | 1;
}
export interface Neighbour extends Span {
    cosine: number;
}
/** A byte for each dimension. A cosine does not mind the scale. */
export declare function quantize(vector: ArrayLike<number>): Int8Array;
export declare function vectorSets(db: Database, embedder: string): Map<string, VectorSet>;
/** Drops a book's vectors from one embedder, or from all. */
export declare function dropVectors(db: Database, book: string, embedder?: string | null): void;
/** The end of the last passage that has its vector. */
export declare function embeddedUpTo(db: Database, set: VectorSet | undefined): number;
export interface VectorBatch {
    book: string;
    embedder: string;
    passages: readonly Span[];
    vectors: readonly Int8Array[];
    last: boolean;
}
export declare function addVectors(db: Database, { book, embedder, passages, vectors, last }: VectorBatch): void;
/** The passages nearest to `query`. A passage's key is its end, so those past the horizon are never read. */
export declare function nearest(db: Database, set: VectorSet, query: Int8Array, horizon: number, most: number): Neighbour[];
