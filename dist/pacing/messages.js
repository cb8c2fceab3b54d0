import { chapterAt } from "../book/book.js";
import { percentAt } from "../book/position.js";
import { chapterLabel } from "../book/quote.js";
import { clip } from "../wording.js";
import { wholeCharacter } from "./portions.js";
/** Telegram and Slack take 4,000 characters; the rest is for the heading and the closing line. */
const MESSAGE_ROOM = 3400;
/** What a character may grow to when it is escaped for a channel. */
const ESCAPED_LENGTHS = [
    [/[<|]/, 18],
    [/[&>"]/, 6],
    [/[\\`*_[\]~#$\n]/, 2],
];
const BREAKS = [/\n\n/g, /\n|[.!?…]["”’]?\s|[。！？][」』”]?/g, /\s/g];
/** The title, the chapter, and how much of the story has been read after this portion. */
export function headingOf(book, { start, end }) {
    const chapter = chapterAt(book, start);
    return [clip(book.title, 80), chapter && chapterLabel(chapter), `${percentAt(book, end)}%`]
        .filter(Boolean)
        .join(" · ");
}
export function closingLine(title, nextTitle) {
    return `That is the end of ${clip(title, 80)}.${nextTitle ? ` Next in your queue: ${clip(nextTitle, 80)}.` : ""}`;
}
function fittingLength(text) {
    let room = MESSAGE_ROOM;
    for (let length = 0; length < text.length; length++) {
        room -= ESCAPED_LENGTHS.find(([marks]) => marks.test(text.charAt(length)))?.[1] ?? 1;
        if (room < 0)
            return wholeCharacter(text, length);
    }
    return text.length;
}
function firstMessageLength(text) {
    const most = fittingLength(text);
    if (most === text.length)
        return most;
    const cuts = BREAKS.map((pattern) => {
        const last = [...text.slice(0, most).matchAll(pattern)].at(-1);
        return last ? last.index + last[0].length : 0;
    });
    return cuts.find((cut) => cut > most / 2) ?? most;
}
/** A portion as messages that each fit a channel whole, so that each is confirmed by itself. */
export function messagesOf(book, portion, closing) {
    const bodies = [];
    for (let rest = book.text.slice(portion.start, portion.end).trim(); rest || !bodies.length;) {
        const length = firstMessageLength(rest);
        bodies.push(rest.slice(0, length).trimEnd());
        rest = rest.slice(length).trimStart();
    }
    return bodies.map((body, index) => {
        const part = bodies.length > 1 ? ` (${index + 1}/${bodies.length})` : "";
        const last = index === bodies.length - 1;
        return [`${headingOf(book, portion)}${part}`, body, last && closing].filter(Boolean).join("\n\n");
    });
}
