import { mkdirSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { freeName, nameKey, safeName } from "../notes/file-names.js";
import { brokenBy, isBroken, readNoteFile, rewriteNote } from "../notes/note-file.js";
import { isMarkdown, listFiles, stemOf } from "../notes/places.js";
import { linkTargets } from "../notes/syntax.js";
import { checksumOf, checksumsOf, newNote, parted, rebuilt } from "./blocks.js";
import { PENDING_LINK } from "./page.js";
const MOST_NAME_BYTES = 80;
/** One wiki's files: which note is about what, what each is called, and how it is written. Hold `WIKI_LOCK`. */
export class Binder {
    vault;
    wiki;
    /** Every sound note in the folder, a person's own included. */
    notes = [];
    broken = [];
    /** Every file in the vault. */
    files;
    /** The generated notes that are there, by key. */
    held = new Map();
    /** Where each generated note is, or is to be. */
    #paths = new Map();
    #names;
    #taken;
    #linkedByHand;
    constructor(vault, wiki) {
        this.vault = vault;
        this.wiki = wiki;
        this.files = listFiles(vault.root).files;
        this.#names = Map.groupBy(this.files, (path) => nameKey(stemOf(path)));
        this.#taken = new Set(this.#names.keys());
    }
    static async open(vault, wiki) {
        const binder = new Binder(vault, wiki);
        for (const path of binder.files.filter((file) => file.startsWith(`${wiki.folder}/`) && isMarkdown(file))) {
            const file = await readNoteFile(vault, path);
            const note = isBroken(file) ? file : parted(file);
            if (isBroken(note))
                binder.broken.push(note);
            else
                binder.notes.push(note);
        }
        binder.#recognise();
        return binder;
    }
    /** A file name that no other file in the vault has. */
    claimName(name, extension = "") {
        const spell = (suffix) => `${safeName(name, MOST_NAME_BYTES)}${suffix} (${this.wiki.record.label})${extension}`;
        const free = freeName(spell, this.#taken);
        this.#taken.add(nameKey(free));
        return free;
    }
    isPlaced(key) {
        return this.#paths.has(key);
    }
    /** The note that was about `oldKey` is about `key` from now on. */
    rekey(oldKey, key) {
        const { notes } = this.wiki.record;
        const [note, last] = [this.held.get(oldKey), notes[oldKey]];
        this.#forget(oldKey);
        this.#hold(key, note);
        if (last)
            notes[key] = last;
    }
    remove(key) {
        this.vault.remove(this.#paths.get(key));
        this.#forget(key);
    }
    /** Whether a person's own words, anywhere in the vault, link to this note. Renaming it would break their link. */
    async isLinkedByHand(path) {
        this.#linkedByHand ??= await this.#readLinksByHand();
        return this.#linkedByHand.has(nameKey(stemOf(path)));
    }
    /** Gives a page its path, and moves its note there unless a person has chosen the name or relies on it. */
    async place({ subject: { key, name, folder } }) {
        const [note, last] = [this.held.get(key), this.wiki.record.notes[key]];
        const home = `${this.wiki.folder}/${folder}`;
        if (!note) {
            if (!this.isPlaced(key))
                this.#paths.set(key, `${home}/${this.claimName(name)}.md`);
            return;
        }
        const { path } = note.file;
        const renamed = last && nameKey(safeName(last.name, MOST_NAME_BYTES)) !== nameKey(safeName(name, MOST_NAME_BYTES));
        if (!last || last.moved || (!renamed && dirname(path) === home) || (await this.isLinkedByHand(path)))
            return;
        const wanted = `${home}/${renamed ? this.claimName(name) : stemOf(path)}.md`;
        if (this.vault.has(wanted))
            return;
        mkdirSync(this.vault.path(home), { recursive: true });
        renameSync(this.vault.path(path), this.vault.path(wanted));
        note.file.path = wanted;
        this.#paths.set(key, wanted);
    }
    /** How a link names a file: by its name, or by its path where a person has given two files one name. */
    targetOf(path) {
        const namesakes = this.#names.get(nameKey(stemOf(path))) ?? [];
        return namesakes.length > 1 && namesakes.includes(path) ? path.replace(/\.md$/i, "") : stemOf(path);
    }
    withLinks(markdown) {
        return markdown.replace(PENDING_LINK, (_, key) => {
            const name = key.replace(/\\$/, "");
            return `[[${this.targetOf(this.#paths.get(name))}${key.slice(name.length)}|`;
        });
    }
    /** `reach` is the front matter that says how much of the book the page gives away. */
    async write(page, reach) {
        const { key, name } = page.subject;
        const path = this.#paths.get(key);
        if (this.broken.some((note) => note.path === path))
            return "skipped";
        const last = this.wiki.record.notes[key];
        const generated = { key, data: this.#dataOf(page, reach, last), markdown: this.withLinks(page.markdown()) };
        const outcome = await this.#save(path, generated, last);
        if (outcome === "skipped")
            return outcome;
        const lines = checksumsOf(generated.markdown);
        this.wiki.record.notes[key] = { path: this.#inWiki(path), moved: last?.moved, name, data: generated.data, lines };
        return outcome;
    }
    #dataOf({ subject: { key, type, name, aliases = [] }, data }, reach, last) {
        const { folder, record } = this.wiki;
        const permalink = last?.data.permalink ?? `${folder.replace(/^books\//, "")}/${key.replaceAll(":", "/")}`;
        return { title: `${name} (${record.label})`, type, permalink, aliases: [name, ...aliases], ...data, ...reach };
    }
    /** The note is read again at the last moment, since a person may be typing in it. */
    async #save(path, generated, last) {
        if (!this.vault.has(path)) {
            this.vault.write(path, newNote(generated));
            return "created";
        }
        const file = await readNoteFile(this.vault, path);
        const note = isBroken(file) ? file : parted(file);
        const text = isBroken(note) ? note : tryRebuilding(note, last, generated);
        if (typeof text !== "string" || isBroken(note)) {
            this.broken.push(text);
            return "skipped";
        }
        rewriteNote(this.vault, note.file, text);
        return text === note.file.text ? "unchanged" : "updated";
    }
    #inWiki(path) {
        return path.slice(this.wiki.folder.length + 1);
    }
    #hold(key, note) {
        this.held.set(key, note);
        this.#paths.set(key, note.file.path);
    }
    #forget(key) {
        this.held.delete(key);
        this.#paths.delete(key);
        delete this.wiki.record.notes[key];
    }
    /** A note is known by where it was left, and otherwise by its marker. A copy of it is a person's own note. */
    #recognise() {
        const { notes } = this.wiki.record;
        const keyAt = new Map(Object.entries(notes).map(([key, { path }]) => [`${this.wiki.folder}/${path}`, key]));
        for (const { path } of this.broken)
            if (keyAt.has(path))
                this.#paths.set(keyAt.get(path), path);
        const isInPlace = ({ key, file }) => key !== undefined && keyAt.get(file.path) === key;
        const rank = (note) => (isInPlace(note) ? 0 : note.key ? 1 : 2);
        for (const note of this.notes.toSorted((a, b) => rank(a) - rank(b))) {
            const key = note.key ?? keyAt.get(note.file.path);
            if (!key || this.isPlaced(key))
                continue;
            this.#hold(key, note);
            const last = notes[key];
            const path = this.#inWiki(note.file.path);
            if (last && last.path !== path)
                notes[key] = { ...last, path, moved: true };
        }
        for (const key of Object.keys(notes))
            if (!this.isPlaced(key))
                delete notes[key];
    }
    async #readLinksByHand() {
        const { folder, record } = this.wiki;
        const generated = new Set(Object.values(record.notes).flatMap(({ lines }) => lines));
        const ours = new Set(Object.values(record.canvases).map(({ path }) => `${folder}/${path}`));
        const targets = new Set();
        for (const path of this.files.filter((file) => /\.(?:md|canvas)$/i.test(file) && !ours.has(file))) {
            const file = await readNoteFile(this.vault, path);
            const text = isBroken(file) ? "" : file.text;
            const isHeld = this.held.values().some((note) => note.file.path === path);
            const lines = text.split("\n").filter((line) => !isHeld || !generated.has(checksumOf(line)));
            const cards = [...text.matchAll(/"file": ?"([^"]+)"/g)].map(([, card = ""]) => card);
            for (const target of [...lines.flatMap(linkTargets), ...cards])
                targets.add(nameKey(stemOf(target)));
        }
        return targets;
    }
}
function tryRebuilding(note, last, generated) {
    try {
        return rebuilt(note, last, generated);
    }
    catch (error) {
        return brokenBy(note.file.path, error);
    }
}
