import { escapeMarkdown } from "../wording.js";
import { noteFile } from "./books.js";
import { formatNote, parseNote } from "./front-matter.js";
function parsed(text) {
    try {
        return parseNote(text);
    }
    catch {
        // Front matter that a person left broken is still theirs: the note is not touched.
        return undefined;
    }
}
/** False when the note is missing, or an import was killed before it brought the note up to date. */
export function hasCurrentNote(vault, { id, revision }) {
    const text = vault.readText(noteFile(id));
    return text !== undefined && (parsed(text)?.data.revision ?? revision) === revision;
}
/** Only our own front matter fields are ever rewritten. It names no chapter, since an agent's memory may index it. */
export function writeBookNote(vault, record) {
    const { id, title, author, language, words, revision, source, importedAt } = record;
    const existing = vault.readText(noteFile(id));
    const body = `\n# ${escapeMarkdown(title)}\n\nYour own notes go here. They are kept when the book is revised.\n`;
    const note = existing === undefined ? { data: {}, body } : parsed(existing);
    if (!note)
        return;
    const chapters = record.chapters.filter((chapter) => chapter.number !== undefined).length;
    const data = { ...note.data, id, title, author, language, words, chapters, revision, source, imported: importedAt };
    vault.write(noteFile(id), formatNote({ data, body: note.body }));
}
