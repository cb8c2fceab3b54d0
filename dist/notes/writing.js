import { randomBytes } from "node:crypto";
import { NarrativeError } from "../errors.js";
import { bookFolder } from "../vault/books.js";
import { formatNote, withFrontMatter } from "../vault/front-matter.js";
import { withLock } from "../vault/locks.js";
import { clip } from "../wording.js";
import { freeName, nameKey, safeName } from "./file-names.js";
import { brokenBy, isBroken, readNoteFile, rewriteNote } from "./note-file.js";
import { normalTag, plainText, textIn } from "./syntax.js";
const LOCK = "notes";
const LONGEST_TITLE = 60;
const MOST_NAME_BYTES = 100;
/** An id says nothing of its note, since one that a reader may see can name one that they may not. */
const newId = () => `n-${randomBytes(5).toString("hex")}`;
function save(vault, { text, sources, author, now, ...draft }, more = {}) {
    const [firstLine = ""] = text.trim().split("\n");
    const title = clip(draft.title ?? plainText(firstLine.replace(/^[#>*\s-]+/, "")), LONGEST_TITLE) || "Untitled";
    const tags = [...new Set(draft.tags.map(normalTag))].filter(Boolean);
    const [only, ...others] = sources;
    // A note about one book lies with that book, and is removed with it.
    const atHome = only && !others.length && vault.list("books").includes(only.book);
    const folder = atHome ? `${bookFolder(only.book)}/notes` : "notes";
    const name = freeName((suffix) => `${safeName(title, MOST_NAME_BYTES)}${suffix}.md`, new Set(vault.list(folder).map(nameKey)));
    const id = textIn(more.permalink) ?? newId();
    const reach = others.length ? { books: sources } : only;
    const data = { title, type: "note", permalink: id, tags, created: now.toISOString(), author, ...reach, ...more };
    vault.write(`${folder}/${name}`, formatNote({ data, body: `\n${text.trim().toWellFormed()}\n` }));
    return { id, path: `${folder}/${name}`, title, tags };
}
export function writeNote(vault, draft) {
    return withLock(vault, LOCK, () => save(vault, draft));
}
export function unreadable({ path, problem }) {
    return new NarrativeError("unreadable", `${path} is broken: ${problem}.`, "Mend it in an editor; it was not touched.");
}
function markedAsSuperseded(note, by, now) {
    const successor = textIn(note.data.superseded_by);
    if (successor) {
        throw new NarrativeError("invalid_input", `${note.path} is already superseded.`, `Supersede ${successor} instead.`);
    }
    try {
        return withFrontMatter(note.text, { superseded_by: by, superseded_at: now.toISOString() });
    }
    catch (error) {
        throw unreadable(brokenBy(note.path, error));
    }
}
/** The reason goes in the new note, because it may give away more of a book than the old one does. */
export function supersedeNote(vault, old, succession) {
    const { text, reason, owner, ...draft } = succession;
    return withLock(vault, LOCK, async () => {
        const note = await readNoteFile(vault, old.path);
        if (isBroken(note))
            throw unreadable(note);
        if (!owner && note.data.author !== draft.author) {
            throw new NarrativeError("forbidden", "Only its author or the owner may supersede a note.", "Write a note of your own.");
        }
        const permalink = newId();
        const marked = markedAsSuperseded(note, permalink, draft.now);
        const more = { permalink, supersedes: old.id, reason, ...(text === undefined && { type: "retraction" }) };
        const written = save(vault, { ...draft, text: text ?? `Withdrawn: ${reason}` }, more);
        rewriteNote(vault, note, marked);
        return written;
    });
}
