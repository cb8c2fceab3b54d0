import { createHash } from "node:crypto";
import { stripVTControlCharacters } from "node:util";
import { passagesOf } from "../book/passages.js";
import { isBroken } from "./note-file.js";
import { stemOf } from "./places.js";
import { sourcesOf } from "./reach.js";
import { linesOf, listIn, normalTag, plainText, proseOf, tagsIn, textIn } from "./syntax.js";
/** Notes of these types are about other notes. */
const UNSEARCHED_TYPES = ["schema", "report", "retraction"];
const KINDS = [
    [/^books\/[^/]+\/readings\/[^/]+\/output\//, "synthesis"],
    [/^books\/[^/]+\/readings\//, "reflection"],
    [/^books\/[^/]+\/analysis\.md$/, "analysis"],
];
const HEADING = /^#{1,6}\s+(.*)/;
const ITEM = /^\s*(?:[-*+]|\d+[.)])\s+/;
/** Markers, rules, fences, and a relation to a note that can be found by itself. */
const NO_CONTENT = /^\s*(?:<!-- \/?narrative\b.*|```.*|[-|:>\s]*|- \w+ \[\[[^\]]*\]\](?: \(.*\))?)$/;
const LONGEST_CHUNK = 1200;
const PIECE_WORDS = 100;
function dateOf({ data, path }) {
    const written = [data.date, data.created, stemOf(path)]
        .map(textIn)
        .find((text) => /^\d{4}-\d\d-\d\d/.test(text ?? ""));
    return Date.parse(written ?? "") || Date.parse(written?.slice(0, 10) ?? "") || undefined;
}
export function entryOf(note) {
    const { path } = note;
    if (isBroken(note)) {
        return { ...note, id: path, title: stemOf(path), type: "note", tags: [], sources: sourcesOf(path, {}) };
    }
    const { data } = note;
    const prose = proseOf(note);
    const heading = prose.map(({ text }) => HEADING.exec(text)?.[1]).find(Boolean);
    const tags = [...listIn(data.tags), ...prose.flatMap(({ text }) => tagsIn(text))].map(normalTag);
    return {
        path,
        id: textIn(data.permalink) ?? path,
        // Our own files in a book's folder are named by number, and their headings say more.
        title: textIn(data.title) ?? (heading && path.startsWith("books/") ? plainText(heading) : stemOf(path)),
        type: textIn(data.type)?.toLowerCase() ?? KINDS.find(([pattern]) => pattern.test(path))?.[1] ?? "note",
        tags: [...new Set(tags)].filter(Boolean).sort(),
        sources: sourcesOf(path, data),
        date: dateOf(note),
        supersededBy: textIn(data.superseded_by),
    };
}
export const isSearched = ({ type, supersededBy, problem }) => !supersededBy && !problem && !UNSEARCHED_TYPES.includes(type);
const wordsOf = (line) => plainText(stripVTControlCharacters(line)
    .replace(ITEM, "")
    .replace(/^[>\s]+/, ""))
    .replace(/\p{Cc}/gu, " ")
    .trim();
function paragraphsOf(note) {
    const paragraphs = [];
    let heading = "";
    for (const { number, text } of linesOf(note)) {
        const title = HEADING.exec(text)?.[1];
        const last = paragraphs.at(-1);
        if (title !== undefined)
            heading = plainText(title);
        if (title !== undefined || NO_CONTENT.test(text.slice(0, LONGEST_CHUNK)))
            continue;
        const words = wordsOf(text);
        if (last?.endLine === number - 1 && !ITEM.test(text) && last.text.length < LONGEST_CHUNK / 2) {
            last.text += ` ${words}`;
            last.endLine = number;
        }
        else {
            paragraphs.push({ line: number, endLine: number, text: words, heading });
        }
    }
    return paragraphs;
}
function piecesOf(text) {
    if (text.length <= LONGEST_CHUNK)
        return [text];
    const chapters = [{ title: "", kind: "body", start: 0, textStart: 0, end: text.length }];
    return passagesOf({ text, chapters }, PIECE_WORDS).map(({ start, end }) => text.slice(start, end));
}
/** A note with nothing but a title has that as its one chunk. */
export function chunksOf(note, { title }) {
    const paragraphs = paragraphsOf(note);
    if (!paragraphs.length)
        paragraphs.push({ line: 1, endLine: 1, text: title, heading: "" });
    return paragraphs.flatMap((paragraph) => piecesOf(paragraph.text).map((text) => ({
        ...paragraph,
        text,
        hash: createHash("sha256").update(text).digest("base64url").slice(0, 22),
    })));
}
