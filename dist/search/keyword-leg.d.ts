import type { Database } from "better-sqlite3";
import { type Field } from "./field.ts";
import { type Term } from "./terms.ts";
/** Scores books of one language by their words, from 0 to 1: the share of the query's weight that is found near by. */
export declare function scoreWords(db: Database, fields: readonly Field[], terms: readonly Term[]): void;
