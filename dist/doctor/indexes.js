import Database from "better-sqlite3";
import { load as loadVectorFunctions } from "sqlite-vec";
import { messageOf, systemCodeOf } from "../errors.js";
import { NOTE_INDEX } from "../notes/store.js";
import { BOOK_INDEX, DamagedIndex, IndexFile } from "../search/index-file.js";
import { readLayout, stampOf, storedBooks } from "../search/keyword-store.js";
import { listBooks, verifiedText } from "../vault/books.js";
import { unlessDamaged } from "../vault/damage.js";
import { clip, count } from "../wording.js";
import { RUN_FIX } from "./check.js";
import { accessCheck, formatCheck } from "./folder.js";
const PATIENCE_MS = 30_000;
/** Each part with a use of it that throws if it does not work. */
const SQLITE_PARTS = {
    "SQLite (better-sqlite3)": (db) => db.exec("select 1"),
    "SQLite's full-text search (FTS5)": (db) => db.exec("create virtual table words using fts5(terms)"),
    "SQLite's vector extension (sqlite-vec)": (db) => {
        loadVectorFunctions(db);
        db.exec("select vec_distance_cosine('[1, 0]', '[0, 1]')");
    },
};
function using(db, work) {
    try {
        return work(db);
    }
    finally {
        db.close();
    }
}
export const sqliteCheck = {
    id: "sqlite/extensions",
    run() {
        for (const [part, use] of Object.entries(SQLITE_PARTS)) {
            try {
                using(new Database(":memory:"), use);
            }
            catch (error) {
                const message = `${part} does not work on ${process.platform}-${process.arch} (${clip(messageOf(error), 160)}).`;
                const fixHint = "Install openclaw-narrative again on this machine, with its optional dependencies.";
                return [{ severity: "error", message, fixHint }];
            }
        }
        return [];
    },
};
const indexFile = ({ name }) => `.index/${name}.sqlite`;
function stampsIn(db, design) {
    if (db.pragma("quick_check(1)", { simple: true }) !== "ok")
        throw new DamagedIndex();
    // One of another version is made anew on first use, as after an update.
    if (design !== BOOK_INDEX || db.pragma("user_version", { simple: true }) !== design.version)
        return new Map();
    const books = [...storedBooks(db).values()];
    for (const book of books)
        readLayout(db, book);
    return new Map(books.map(({ book, stamp }) => [book, stamp]));
}
function stateOf(vault, design) {
    if (!vault.has(indexFile(design)))
        return { kind: "whole", stamps: new Map() };
    try {
        const db = new Database(vault.path(indexFile(design)), { readonly: true, timeout: PATIENCE_MS });
        return { kind: "whole", stamps: using(db, () => db.transaction(stampsIn)(db, design)) };
    }
    catch (error) {
        const code = systemCodeOf(error);
        if (code === "SQLITE_READONLY_ROLLBACK")
            return { kind: "unfinished" };
        if (code === "SQLITE_BUSY" || !(error instanceof DamagedIndex || error instanceof Database.SqliteError))
            throw error;
        return { kind: "damaged" };
    }
}
function unindexedBooks(vault, stamps) {
    const behind = listBooks(vault).filter((record) => stamps.get(record.id) !== stampOf({ ...record, text: "" }));
    return behind.filter((record) => unlessDamaged(() => verifiedText(vault, record))).length;
}
function problemsOf({ vault, settings, updateIndexes }, design) {
    // Vectors from a service cost money, so they are left to a search or to "reindex".
    const update = (settings.embeddings?.provider ?? "builtin") === "builtin" ? updateIndexes : undefined;
    const state = stateOf(vault, design);
    if (state.kind === "damaged") {
        const repair = async () => {
            new IndexFile(vault, design).discard();
            await update?.();
        };
        const message = `The index of the ${design.name} is damaged. Nothing is lost, since it is built from the vault.`;
        return [{ severity: "warning", message, fixHint: RUN_FIX, repair }];
    }
    const lacking = state.kind === "whole" && design === BOOK_INDEX ? unindexedBooks(vault, state.stamps) : 0;
    if (state.kind === "whole" && !lacking)
        return [];
    const lag = lacking ? `lacks ${count(lacking, "book")}` : "was being written when its process ended";
    const fixHint = `The next search catches up, or run "${update ? "doctor --fix" : "reindex"}".`;
    return [{ severity: "info", message: `The index of the ${design.name} ${lag}.`, fixHint, repair: update }];
}
export const indexCheck = {
    id: "index/integrity",
    needs: [sqliteCheck.id, formatCheck.id, accessCheck.id],
    run: (patient) => [BOOK_INDEX, NOTE_INDEX].flatMap((design) => problemsOf(patient, design)),
};
