import { rmSync, statSync } from "node:fs";
import Database from "better-sqlite3";
import { load as loadVectorFunctions } from "sqlite-vec";
import { messageOf, NarrativeError, systemCodeOf } from "../errors.js";
import { TOKENIZER } from "./terms.js";
const FOLDER = ".index";
const PATIENCE_MS = 30_000;
const ATTEMPTS = 4;
// The rows of `sentences` and `vectors` are keyed by `rowKey`, so a book up to a horizon is one range of keys.
const BOOK_TABLES = `
  create table books (id integer primary key, book text not null unique, stamp text not null,
    checksum integer not null, layout blob not null);
  create virtual table sentences using fts5(terms, content = '', contentless_delete = 1, tokenize = '${TOKENIZER}');
  create table vector_sets (id integer primary key, book text not null, embedder text not null, width integer not null,
    complete integer not null, unique (book, embedder));
  create table vectors (key integer primary key, start integer not null, vector blob not null);`;
export const BOOK_INDEX = {
    name: "books",
    version: 1,
    tables: BOOK_TABLES,
    temporaryTables: `create virtual table temp.half_read using fts5(terms, tokenize = '${TOKENIZER}')`,
};
export const KEYS_AN_OWNER = 2 ** 32;
export const rowKey = (owner, place) => BigInt(owner * KEYS_AN_OWNER + place);
export const allKeysOf = (owner) => [rowKey(owner, 0), rowKey(owner, KEYS_AN_OWNER - 1)];
/** The index does not hold what it should. It is thrown away and built again. */
export class DamagedIndex extends Error {
}
/** Another process changed the index between two steps, so they are taken again. */
export class ChangedIndex extends Error {
}
const isDamage = (error) => error instanceof DamagedIndex ||
    /^SQLITE_(CORRUPT|NOTADB|ERROR|CONSTRAINT|IOERR_SHORT_READ)/.test(systemCodeOf(error) ?? "");
function failure(path, cause) {
    if (cause instanceof ChangedIndex || systemCodeOf(cause) === "SQLITE_BUSY") {
        return new NarrativeError("busy", "Other work is changing the search index.", "Try again in a moment.", { cause });
    }
    const remedy = "Check the folder's permissions and the free disk space; the file can safely be deleted.";
    return new NarrativeError("vault_failed", `Cannot use ${path} (${messageOf(cause)}).`, remedy, { cause });
}
/**
 * The SQLite file, which anyone may change, replace or delete at any time. It has a rollback journal and no WAL,
 * whose side files would outlive a deleted index and be read into the next.
 */
export class IndexFile {
    #vault;
    #design;
    #name;
    #open;
    constructor(vault, design) {
        this.#vault = vault;
        this.#design = design;
        this.#name = `${FOLDER}/${design.name}.sqlite`;
    }
    get exists() {
        return this.#vault.has(this.#name);
    }
    read(work) {
        const db = this.#connect();
        return db.transaction(work).deferred(db);
    }
    write(work) {
        const db = this.#connect();
        return db.transaction(work).immediate(db);
    }
    /** Runs `work`, which builds whatever it finds missing, again on a new file if this one proves damaged. */
    async mending(work) {
        for (let attempt = 1;; attempt++) {
            try {
                return await work();
            }
            catch (error) {
                const changed = error instanceof ChangedIndex || this.#state() !== this.#open?.state;
                const ours = error instanceof Database.SqliteError || error instanceof ChangedIndex || isDamage(error);
                if (!ours)
                    throw error;
                if (attempt === ATTEMPTS || !(changed || isDamage(error)))
                    throw failure(this.#vault.path(this.#name), error);
                // A file that changed meanwhile may be one that someone else has just mended.
                if (isDamage(error) && (!changed || attempt > 1))
                    this.discard();
            }
        }
    }
    discard() {
        this.close();
        const path = this.#vault.path(this.#name);
        try {
            for (const file of [`${path}-journal`, path])
                rmSync(file, { force: true, recursive: true });
        }
        catch (error) {
            throw failure(path, error);
        }
    }
    close() {
        this.#open?.db.close();
        this.#open = undefined;
    }
    #state() {
        const stats = statSync(this.#vault.path(this.#name), { throwIfNoEntry: false });
        return stats && `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
    }
    #connect() {
        if (this.#open?.db.open && this.#open.state && this.#open.state === this.#state())
            return this.#open.db;
        this.close();
        this.#vault.ensureFolder(FOLDER);
        const db = new Database(this.#vault.path(this.#name), { timeout: PATIENCE_MS });
        this.#open = { db, state: this.#state() };
        try {
            prepare(db, this.#design);
        }
        catch (error) {
            db.close();
            throw error;
        }
        return db;
    }
}
function prepare(db, design) {
    loadVectorFunctions(db);
    db.exec("pragma synchronous = normal; pragma temp_store = memory");
    const version = () => db.pragma("user_version", { simple: true });
    const schema = `${design.tables} pragma user_version = ${design.version};`;
    if (version() === 0)
        db.transaction(() => version() === 0 && db.exec(schema)).immediate();
    if (version() !== design.version)
        throw new DamagedIndex("it is of another version");
    if (design.temporaryTables)
        db.exec(design.temporaryTables);
}
