import { existsSync } from "node:fs";
import { ChangedIndex, IndexFile } from "../search/index-file.js";
import { Outage } from "../search/outage.js";
import { quantize } from "../search/vector-store.js";
import { withLock } from "../vault/locks.js";
import { stampOf } from "./places.js";
import { rank } from "./ranking.js";
import { editionOf, NOTE_INDEX, readCatalogue } from "./store.js";
import { embedNotes, sweep } from "./sweep.js";
import { watchNotes } from "./watch.js";
/** Search over a vault's notes. Every method first catches up with the files. */
export class NoteIndex {
    #vault;
    #file;
    #embedder;
    #outage;
    #watch;
    #stopWatching;
    /** The folders at the last sweep. */
    #folders;
    #edited = false;
    #sweeping = Promise.resolve();
    #catalogue;
    /** The edition in which every chunk was last seen to have its vector. */
    #embeddedEdition;
    constructor(vault, embedder, { now, watchedElsewhere }) {
        this.#vault = vault;
        this.#file = new IndexFile(vault, NOTE_INDEX);
        this.#embedder = embedder;
        this.#outage = new Outage(now);
        this.#watch = watchedElsewhere ? "elsewhere" : "none";
    }
    /** Looks at every file, whatever the watcher has said. */
    async sync(work = {}) {
        if (!this.#hasVault())
            return { notes: 0, changed: 0, embedded: 0 };
        return this.#file.mending(async () => {
            const { notes, changed } = await this.#inTurn(() => this.#sweep(work));
            let embedded = 0;
            const outcome = await this.#outage.attempt(work, async () => {
                embedded = await this.#embed(work);
            });
            return { notes, changed, embedded, ...outcome };
        });
    }
    async notes(work = {}) {
        if (!this.#hasVault())
            return [];
        return this.#file.mending(async () => {
            await this.#catchUp(work);
            return this.#file.read((db) => this.#catalogueOf(db).notes);
        });
    }
    async search(query, work = {}) {
        if (!this.#hasVault())
            return { matches: [] };
        return this.#file.mending(async () => {
            await this.#catchUp(work);
            let meaning;
            const outcome = await this.#outage.attempt(work, async () => {
                meaning = await this.#meaningOf(query.text, work);
            });
            return { matches: this.#file.read((db) => rank(db, this.#catalogueOf(db), query, meaning)), ...outcome };
        });
    }
    /** For whoever has just written a note, and cannot wait for the watcher. */
    noteEdited() {
        this.#edited = true;
    }
    clear() {
        this.#outage.forget();
        this.#file.discard();
    }
    async close() {
        await this.#stopWatching?.();
        this.#file.close();
    }
    #hasVault() {
        return existsSync(this.#vault.root);
    }
    #inTurn(step) {
        const turn = this.#sweeping.then(step);
        this.#sweeping = turn.catch(() => undefined);
        return turn;
    }
    async #sweep(work) {
        this.#edited = false;
        this.#folders = undefined;
        const swept = await sweep(this.#vault, this.#file, work);
        this.#folders = swept.folders;
        return swept;
    }
    /** A new, renamed or deleted file shows in its folder at once. An edit in place shows only to a watcher. */
    #isCurrent() {
        const watched = this.#watch === "set" || this.#watch === "elsewhere";
        if (!watched || this.#edited || !this.#folders || !this.#file.read(editionOf))
            return false;
        return this.#folders.entries().every(([folder, stamp]) => stampOf(folder) === stamp);
    }
    #catchUp(work) {
        // A command that asks once has no use for a watcher.
        if (this.#watch === "none" && this.#folders)
            this.#startWatching();
        return this.#inTurn(async () => {
            if (!this.#isCurrent())
                await this.#sweep(work);
        });
    }
    #startWatching() {
        this.#watch = "starting";
        this.#stopWatching = watchNotes(this.#vault.root, {
            changed: () => this.noteEdited(),
            ready: () => {
                if (this.#watch === "starting")
                    this.#watch = "set";
            },
            failed: () => {
                this.#watch = "failed";
            },
        });
    }
    #catalogueOf(db) {
        const edition = editionOf(db);
        if (!edition)
            throw new ChangedIndex();
        if (this.#catalogue?.edition !== edition)
            this.#catalogue = readCatalogue(db);
        return this.#catalogue;
    }
    async #embed(work) {
        const edition = this.#file.read(editionOf);
        if (edition === this.#embeddedEdition)
            return 0;
        // Under a lock, so that two processes do not both pay for the same vectors.
        const embedded = await withLock(this.#vault, "note-vectors", () => embedNotes(this.#file, this.#embedder, work));
        this.#embeddedEdition = edition;
        return embedded;
    }
    async #meaningOf(text, work) {
        const embedder = this.#embedder;
        const [vector] = (await embedder.embed([text], "query", work.signal)).map(quantize);
        if (!vector?.some(Boolean))
            return undefined;
        const width = this.#file.read((db) => db.prepare("select length(vector) from vectors where embedder = ?").pluck().get(embedder.identity));
        if (width && width !== vector.length) {
            // An endpoint can change its model and keep the name.
            this.#file.write((db) => db.prepare("delete from vectors where embedder = ?").run(embedder.identity));
            this.#embeddedEdition = undefined;
        }
        await this.#embed(work);
        return { embedder, vector };
    }
}
