import Database from "better-sqlite3";
import type { Vault } from "../vault/vault.ts";
export interface IndexDesign {
    name: string;
    /** Raise it when the tables, or how text is cut into them, change: an index of another version is made anew. */
    version: number;
    tables: string;
    /** Run on every new connection. */
    temporaryTables?: string;
}
export declare const BOOK_INDEX: IndexDesign;
export declare const KEYS_AN_OWNER: number;
export declare const rowKey: (owner: number, place: number) => bigint;
export declare const allKeysOf: (owner: number) => [bigint, bigint];
/** The index does not hold what it should. It is thrown away and built again. */
export declare class DamagedIndex extends Error {
}
/** Another process changed the index between two steps, so they are taken again. */
export declare class ChangedIndex extends Error {
}
/**
 * The SQLite file, which anyone may change, replace or delete at any time. It has a rollback journal and no WAL,
 * whose side files would outlive a deleted index and be read into the next.
 */
export declare class IndexFile {
    #private;
    constructor(vault: Vault, design: IndexDesign);
    get exists(): boolean;
    read<T>(work: (db: Database.Database) => T): T;
    write<T>(work: (db: Database.Database) => T): T;
    /** Runs `work`, which builds whatever it finds missing, again on a new file if this one proves damaged. */
    mending<T>(work: () => T | Promise<T>): Promise<T>;
    discard(): void;
    close(): void;
}
