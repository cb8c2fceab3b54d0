import type { Database } from "better-sqlite3";
import type { Embedder } from "./embedder.ts";
import { type Field } from "./field.ts";
/** Lifts the sentences of the passages nearest in meaning, by up to the embedder's weight times the best word score. */
export declare function scoreMeaning(db: Database, fields: readonly Field[], embedder: Embedder, query: Int8Array): void;
