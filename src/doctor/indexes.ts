import Database from "better-sqlite3";
import { load as loadVectorFunctions } from "sqlite-vec";
import { messageOf, systemCodeOf } from "../errors.ts";
import { NOTE_INDEX } from "../notes/store.ts";
import { BOOK_INDEX, DamagedIndex, type IndexDesign, IndexFile } from "../search/index-file.ts";
import { readLayout, stampOf, storedBooks } from "../search/keyword-store.ts";
import { listBooks, verifiedText } from "../vault/books.ts";
import { unlessDamaged } from "../vault/damage.ts";
import type { Vault } from "../vault/vault.ts";
import { clip, count } from "../wording.ts";
import { type Check, type Patient, type Problem, RUN_FIX } from "./check.ts";
import { accessCheck, formatCheck } from "./folder.ts";

const PATIENCE_MS = 30_000;

/** Each part with a use of it that throws if it does not work. */
const SQLITE_PARTS: Record<string, (db: Database.Database) => unknown> = {
  "SQLite (better-sqlite3)": (db) => db.exec("select 1"),
  "SQLite's full-text search (FTS5)": (db) => db.exec("create virtual table words using fts5(terms)"),
  "SQLite's vector extension (sqlite-vec)": (db) => {
    loadVectorFunctions(db);
    db.exec("select vec_distance_cosine('[1, 0]', '[0, 1]')");
  },
};

function using<T>(db: Database.Database, work: (db: Database.Database) => T): T {
  try {
    return work(db);
  } finally {
    db.close();
  }
}

export const sqliteCheck: Check = {
  id: "sqlite/extensions",
  run() {
    for (const [part, use] of Object.entries(SQLITE_PARTS)) {
      try {
        using(new Database(":memory:"), use);
      } catch (error) {
        const message = `${part} does not work on ${process.platform}-${process.arch} (${clip(messageOf(error), 160)}).`;
        const fixHint = "Install openclaw-narrative again on this machine, with its optional dependencies.";
        return [{ severity: "error", message, fixHint }];
      }
    }
    return [];
  },
};

type State =
  | { kind: "whole"; stamps: Map<string, string> }
  /** `unfinished` is a write that a kill cut short, which the next connection that may write rolls back. */
  | { kind: "damaged" | "unfinished" };

const indexFile = ({ name }: IndexDesign): string => `.index/${name}.sqlite`;

function stampsIn(db: Database.Database, design: IndexDesign): Map<string, string> {
  if (db.pragma("quick_check(1)", { simple: true }) !== "ok") throw new DamagedIndex();
  // One of another version is made anew on first use, as after an update.
  if (design !== BOOK_INDEX || db.pragma("user_version", { simple: true }) !== design.version) return new Map();
  const books = [...storedBooks(db).values()];
  for (const book of books) readLayout(db, book);
  return new Map(books.map(({ book, stamp }) => [book, stamp]));
}

function stateOf(vault: Vault, design: IndexDesign): State {
  if (!vault.has(indexFile(design))) return { kind: "whole", stamps: new Map() };
  try {
    const db = new Database(vault.path(indexFile(design)), { readonly: true, timeout: PATIENCE_MS });
    return { kind: "whole", stamps: using(db, () => db.transaction(stampsIn)(db, design)) };
  } catch (error) {
    const code = systemCodeOf(error);
    if (code === "SQLITE_READONLY_ROLLBACK") return { kind: "unfinished" };
    if (code === "SQLITE_BUSY" || !(error instanceof DamagedIndex || error instanceof Database.SqliteError))
      throw error;
    return { kind: "damaged" };
  }
}

function unindexedBooks(vault: Vault, stamps: Map<string, string>): number {
  const behind = listBooks(vault).filter((record) => stamps.get(record.id) !== stampOf({ ...record, text: "" }));
  return behind.filter((record) => unlessDamaged(() => verifiedText(vault, record))).length;
}

function problemsOf({ vault, settings, updateIndexes }: Patient, design: IndexDesign): Problem[] {
  // Vectors from a service cost money, so they are left to a search or to "reindex".
  const update = (settings.embeddings?.provider ?? "builtin") === "builtin" ? updateIndexes : undefined;
  const state = stateOf(vault, design);
  if (state.kind === "damaged") {
    const repair = async (): Promise<void> => {
      new IndexFile(vault, design).discard();
      await update?.();
    };
    const message = `The index of the ${design.name} is damaged. Nothing is lost, since it is built from the vault.`;
    return [{ severity: "warning", message, fixHint: RUN_FIX, repair }];
  }
  const lacking = state.kind === "whole" && design === BOOK_INDEX ? unindexedBooks(vault, state.stamps) : 0;
  if (state.kind === "whole" && !lacking) return [];
  const lag = lacking ? `lacks ${count(lacking, "book")}` : "was being written when its process ended";
  const fixHint = `The next search catches up, or run "${update ? "doctor --fix" : "reindex"}".`;
  return [{ severity: "info", message: `The index of the ${design.name} ${lag}.`, fixHint, repair: update }];
}

export const indexCheck: Check = {
  id: "index/integrity",
  needs: [sqliteCheck.id, formatCheck.id, accessCheck.id],
  run: (patient) => [BOOK_INDEX, NOTE_INDEX].flatMap((design) => problemsOf(patient, design)),
};
