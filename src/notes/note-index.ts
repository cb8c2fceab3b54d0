import { existsSync } from "node:fs";
import type { Database } from "better-sqlite3";
import type { Work } from "../search/embed-book.ts";
import type { Embedder } from "../search/embedder.ts";
import { ChangedIndex, IndexFile } from "../search/index-file.ts";
import { type Notice, Outage } from "../search/outage.ts";
import { quantize } from "../search/vector-store.ts";
import { withLock } from "../vault/locks.ts";
import type { Vault } from "../vault/vault.ts";
import { stampOf } from "./places.ts";
import { type Match, type Meaning, type NoteQuery, rank } from "./ranking.ts";
import { type Catalogue, editionOf, NOTE_INDEX, readCatalogue, type StoredNote } from "./store.ts";
import { embedNotes, type Swept, sweep } from "./sweep.ts";
import { watchNotes } from "./watch.ts";

export interface Synced extends Omit<Swept, "folders">, Notice {
  /** Paragraphs that were given a vector. */
  embedded: number;
}

interface Options {
  now(): Date;
  /** True where someone else calls `sync` after each outside edit. */
  watchedElsewhere: boolean;
}

/** Search over a vault's notes. Every method first catches up with the files. */
export class NoteIndex {
  readonly #vault: Vault;
  readonly #file: IndexFile;
  readonly #embedder: Embedder;
  readonly #outage: Outage;
  #watch: "elsewhere" | "none" | "starting" | "set" | "failed";
  #stopWatching?: () => Promise<void>;
  /** The folders at the last sweep. */
  #folders?: Map<string, string>;
  #edited = false;
  #sweeping: Promise<unknown> = Promise.resolve();
  #catalogue?: Catalogue;
  /** The edition in which every chunk was last seen to have its vector. */
  #embeddedEdition?: string;

  constructor(vault: Vault, embedder: Embedder, { now, watchedElsewhere }: Options) {
    this.#vault = vault;
    this.#file = new IndexFile(vault, NOTE_INDEX);
    this.#embedder = embedder;
    this.#outage = new Outage(now);
    this.#watch = watchedElsewhere ? "elsewhere" : "none";
  }

  /** Looks at every file, whatever the watcher has said. */
  async sync(work: Work = {}): Promise<Synced> {
    if (!this.#hasVault()) return { notes: 0, changed: 0, embedded: 0 };
    return this.#file.mending(async () => {
      const { notes, changed } = await this.#inTurn(() => this.#sweep(work));
      let embedded = 0;
      const outcome = await this.#outage.attempt(work, async () => {
        embedded = await this.#embed(work);
      });
      return { notes, changed, embedded, ...outcome };
    });
  }

  async notes(work: Work = {}): Promise<StoredNote[]> {
    if (!this.#hasVault()) return [];
    return this.#file.mending(async () => {
      await this.#catchUp(work);
      return this.#file.read((db) => this.#catalogueOf(db).notes);
    });
  }

  async search(query: NoteQuery, work: Work = {}): Promise<{ matches: Match[] } & Notice> {
    if (!this.#hasVault()) return { matches: [] };
    return this.#file.mending(async () => {
      await this.#catchUp(work);
      let meaning: Meaning | undefined;
      const outcome = await this.#outage.attempt(work, async () => {
        meaning = await this.#meaningOf(query.text, work);
      });
      return { matches: this.#file.read((db) => rank(db, this.#catalogueOf(db), query, meaning)), ...outcome };
    });
  }

  /** For whoever has just written a note, and cannot wait for the watcher. */
  noteEdited(): void {
    this.#edited = true;
  }

  clear(): void {
    this.#outage.forget();
    this.#file.discard();
  }

  async close(): Promise<void> {
    await this.#stopWatching?.();
    this.#file.close();
  }

  #hasVault(): boolean {
    return existsSync(this.#vault.root);
  }

  #inTurn<T>(step: () => Promise<T>): Promise<T> {
    const turn = this.#sweeping.then(step);
    this.#sweeping = turn.catch(() => undefined);
    return turn;
  }

  async #sweep(work: Work): Promise<Swept> {
    this.#edited = false;
    this.#folders = undefined;
    const swept = await sweep(this.#vault, this.#file, work);
    this.#folders = swept.folders;
    return swept;
  }

  /** A new, renamed or deleted file shows in its folder at once. An edit in place shows only to a watcher. */
  #isCurrent(): boolean {
    const watched = this.#watch === "set" || this.#watch === "elsewhere";
    if (!watched || this.#edited || !this.#folders || !this.#file.read(editionOf)) return false;
    return this.#folders.entries().every(([folder, stamp]) => stampOf(folder) === stamp);
  }

  #catchUp(work: Work): Promise<void> {
    // A command that asks once has no use for a watcher.
    if (this.#watch === "none" && this.#folders) this.#startWatching();
    return this.#inTurn(async () => {
      if (!this.#isCurrent()) await this.#sweep(work);
    });
  }

  #startWatching(): void {
    this.#watch = "starting";
    this.#stopWatching = watchNotes(this.#vault.root, {
      changed: () => this.noteEdited(),
      ready: () => {
        if (this.#watch === "starting") this.#watch = "set";
      },
      failed: () => {
        this.#watch = "failed";
      },
    });
  }

  #catalogueOf(db: Database): Catalogue {
    const edition = editionOf(db);
    if (!edition) throw new ChangedIndex();
    if (this.#catalogue?.edition !== edition) this.#catalogue = readCatalogue(db);
    return this.#catalogue;
  }

  async #embed(work: Work): Promise<number> {
    const edition = this.#file.read(editionOf);
    if (edition === this.#embeddedEdition) return 0;
    // Under a lock, so that two processes do not both pay for the same vectors.
    const embedded = await withLock(this.#vault, "note-vectors", () => embedNotes(this.#file, this.#embedder, work));
    this.#embeddedEdition = edition;
    return embedded;
  }

  async #meaningOf(text: string, work: Work): Promise<Meaning | undefined> {
    const embedder = this.#embedder;
    const [vector] = (await embedder.embed([text], "query", work.signal)).map(quantize);
    if (!vector?.some(Boolean)) return undefined;
    const width = this.#file.read((db) =>
      db.prepare("select length(vector) from vectors where embedder = ?").pluck().get(embedder.identity),
    );
    if (width && width !== vector.length) {
      // An endpoint can change its model and keep the name.
      this.#file.write((db) => db.prepare("delete from vectors where embedder = ?").run(embedder.identity));
      this.#embeddedEdition = undefined;
    }
    await this.#embed(work);
    return { embedder, vector };
  }
}
