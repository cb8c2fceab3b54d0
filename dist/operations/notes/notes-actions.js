import { isAbsolute, posix, relative, sep } from "node:path";
import { NarrativeError } from "../../errors.js";
import { entryOf } from "../../notes/entry.js";
import { isBroken, readNoteFile } from "../../notes/note-file.js";
import { earliestHorizon, Gate } from "../../notes/reach.js";
import { recentSearches, recordSearch } from "../../notes/searches.js";
import { normalTag } from "../../notes/syntax.js";
import { supersedeNote, unreadable, writeNote } from "../../notes/writing.js";
import { hasBookmark } from "../../vault/bookmarks.js";
import { findBook } from "../../vault/books.js";
import { clip } from "../../wording.js";
import { noteIndexOf } from "../search-index.js";
import { horizonOf, readerOf, viewOf } from "../view.js";
import { DEFAULTS } from "./notes-fields.js";
const LONGEST_QUERY = 2_000;
const DAY_MS = 86_400_000;
const SHOWN = { tags: 20, searches: 10 };
function need(value, action, field) {
    if (value?.trim())
        return value.trim();
    throw new NarrativeError("invalid_input", `notes ${action} needs "${field}".`, "Give it and try again.");
}
function gateFor(context, input) {
    const { vault } = context;
    const reader = readerOf(context, input);
    const named = input.book === undefined ? undefined : viewOf(context, { ...input, book: input.book });
    if (!named && input.upto !== undefined && input.upto !== "end" && input.upto !== "bookmark") {
        throw new NarrativeError("invalid_input", '"upto" is a place in one book.', 'Name it with "book".');
    }
    return new Gate(vault, (id, load) => {
        if (input.anyReader)
            return earliestHorizon(vault, id, load);
        if (id === named?.book.id)
            return named.horizon.position;
        if ((!named && input.upto === "end") || !hasBookmark(vault, { id }, reader))
            return Infinity;
        return horizonOf(context, load(), { reader }).position;
    });
}
function described({ id, path, title, type, tags, sources }, gate) {
    return { id, path, title, type, tags, books: gate.booksOf(sources) };
}
export async function search(context, input) {
    const { limit = DEFAULTS.limit, diversity = DEFAULTS.diversity, halfLifeDays } = input;
    const text = need(input.text, "search", "text").slice(0, LONGEST_QUERY);
    const gate = gateFor(context, input);
    const book = input.book && findBook(context.vault, input.book).id;
    const [tags, type, now] = [(input.tags ?? []).map(normalTag), input.type?.toLowerCase(), context.now()];
    const admits = (note) => (!type || note.type === type) &&
        tags.every((tag) => note.tags.some((own) => own === tag || own.startsWith(`${tag}/`))) &&
        (!book || gate.isAbout(note.sources, book)) &&
        gate.admits(note.sources);
    const ageFactor = halfLifeDays
        ? (date) => 0.5 ** (Math.max(0, now.getTime() - date) / DAY_MS / halfLifeDays)
        : undefined;
    const index = await noteIndexOf(context);
    const { matches, ...outcome } = await index.search({ text, limit, diversity, admits, ageFactor }, context);
    const hits = matches.map(({ note, score, ...chunk }) => ({
        ...described(note, gate),
        ...chunk,
        citation: `${note.path}#L${chunk.line}`,
        score: Number(score.toPrecision(4)),
    }));
    const past = { at: now.toISOString(), query: clip(text, 200), hits: hits.length };
    // A query from an unknown reader belongs in nobody's history.
    if (!input.anyReader)
        recordSearch(context.vault, readerOf(context, input), past);
    return { hits, ...outcome };
}
/** The same for a note that is missing and one that is withheld, since a file's name can give a story away. */
const noSuchNote = (name) => new NarrativeError("not_found", `There is no note "${clip(name, 80)}" as far as the reader has got.`, 'Give an id or a path as "notes search" shows it.');
/** Only what the index lists can be named, so no path leads to a book's text, a record or out of the vault. */
async function findNote(context, gate, name) {
    const given = isAbsolute(name) ? relative(context.vault.root, name).split(sep).join("/") : name;
    const path = posix.normalize(given.replaceAll("\\", "/")).normalize("NFC");
    const notes = await (await noteIndexOf(context)).notes(context);
    const isNamed = (note) => note.id === name || [path, `${path}.md`].includes(note.path.normalize("NFC"));
    const note = notes.filter(isNamed).find(({ sources }) => gate.admits(sources));
    if (note)
        return note;
    throw noSuchNote(name);
}
const CITED_LINES = /#L?(\d+)(?:-L?(\d+))?$/;
export async function get(context, input) {
    const asked = need(input.id ?? input.text, "get", "id");
    const [, first, last] = CITED_LINES.exec(asked) ?? [];
    const gate = gateFor(context, input);
    const file = await readNoteFile(context.vault, (await findNote(context, gate, asked.replace(CITED_LINES, ""))).path);
    const entry = entryOf(file);
    if (!gate.admits(entry.sources))
        throw noSuchNote(asked);
    if (isBroken(file))
        throw unreadable(file);
    const all = file.text.replace(/\n$/, "").split("\n");
    const from = input.from ?? Math.max(1, Number(first ?? 1));
    if (from > all.length) {
        throw new NarrativeError("invalid_input", `${entry.path} has no line ${from}.`, `Start from 1 to ${all.length}.`);
    }
    const most = input.lines ?? (last ? Math.max(1, Number(last) - from + 1) : DEFAULTS.lines);
    const lines = all.slice(from - 1, from - 1 + most);
    const { supersededBy } = entry;
    const part = { text: lines.join("\n"), from, lines: lines.length, totalLines: all.length };
    return { ...described(entry, gate), ...part, ...(supersededBy && { supersededBy }) };
}
function sourceAt(context, input, name) {
    const { book, horizon } = viewOf(context, { ...input, book: name });
    return { book: book.id, upto: horizon.position, revision: book.revision };
}
export async function write(context, input) {
    const { title, tags = [], book } = input;
    const text = need(input.text, "write", "text");
    if (input.upto !== undefined)
        need(book, 'write with "upto"', "book");
    const sources = book === undefined ? [] : [sourceAt(context, input, book)];
    const draft = { text, title, tags, sources, author: readerOf(context, input), now: context.now() };
    const written = await writeNote(context.vault, draft);
    (await noteIndexOf(context)).noteEdited();
    return written;
}
export async function supersede(context, input) {
    const { vault, caller } = context;
    const reason = need(input.reason, "supersede", "reason");
    const gate = gateFor(context, input);
    const old = await findNote(context, gate, need(input.id, "supersede", "id").replace(CITED_LINES, ""));
    const named = input.book === undefined ? [] : [sourceAt(context, input, input.book)];
    // The new note may tell whatever its writer has read since.
    const others = gate
        .booksOf(old.sources)
        .filter((id) => id !== named[0]?.book)
        .map((id) => vault.list("books").includes(id)
        ? sourceAt(context, named.length ? { ...input, upto: undefined } : input, id)
        : { book: id });
    const written = await supersedeNote(vault, old, {
        text: input.text?.trim() || undefined,
        title: input.title ?? (input.text ? undefined : `Withdrawn: ${old.title}`),
        tags: input.tags ?? old.tags,
        sources: [...named, ...others],
        author: readerOf(context, input),
        now: context.now(),
        reason,
        owner: caller.owner,
    });
    (await noteIndexOf(context)).noteEdited();
    return { ...written, superseded: old.id };
}
function tally(values, most) {
    const counts = [...Map.groupBy(values, (value) => value)].map(([value, { length }]) => [value, length]);
    return Object.fromEntries(counts.sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0])).slice(0, most));
}
export async function stats(context, input) {
    const gate = gateFor(context, input);
    const book = input.book && findBook(context.vault, input.book).id;
    const notes = await (await noteIndexOf(context)).notes(context);
    const all = notes.filter(({ sources }) => !book || gate.isAbout(sources, book));
    const seen = all.filter(({ sources }) => gate.admits(sources));
    const current = seen.filter(({ problem, supersededBy }) => !problem && !supersededBy);
    return {
        notes: current.length,
        superseded: seen.filter(({ supersededBy }) => supersededBy).length,
        withheld: all.length - seen.length,
        types: tally(current.map(({ type }) => type)),
        books: tally(current.flatMap(({ sources }) => gate.booksOf(sources))),
        tags: tally(current.flatMap(({ tags }) => tags), SHOWN.tags),
        broken: seen.flatMap(({ path, problem }) => (problem ? { path, problem } : [])),
        searches: recentSearches(context.vault, readerOf(context, input), SHOWN.searches),
    };
}
