import { diffArrays } from "diff/lib/diff/array.js";
import { indexAt } from "./book.js";
import { paragraphsIn } from "./segments.js";
import { wordPattern } from "./words.js";
/** Bounds on the comparison by words, which takes quadratic time. */
const MOST_CHARACTERS_COMPARED = 60_000;
const MOST_WORDS_CHANGED = 2000;
/** Finds where a paragraph of the old text stands in the new one, if it stands exactly once in both. */
function landmarks(before, after) {
    const [old, fresh] = [before, after].map((text) => Map.groupBy(paragraphsIn(text), ({ start, end }) => text.slice(start, end)));
    return ({ start, end }) => {
        const words = before.slice(start, end);
        const found = fresh?.get(words);
        return found?.length === 1 && old?.get(words)?.length === 1 ? found[0] : undefined;
    };
}
/** Just after the last word that was read and is still there. */
function byWords(before, after, position) {
    const wordsOf = (text) => [...text.matchAll(wordPattern())];
    const proportional = Math.floor((position / Math.max(1, before.length)) * after.length);
    const roughly = Math.max(0, after.lastIndexOf("\n", proportional), after.lastIndexOf(". ", proportional) + 1);
    if (Math.max(before.length, after.length) > MOST_CHARACTERS_COMPARED)
        return roughly;
    const [old, fresh] = [wordsOf(before), wordsOf(after)];
    const changes = diffArrays(old.map(String), fresh.map(String), { maxEditLength: MOST_WORDS_CHANGED });
    if (!changes)
        return roughly;
    let unread = old.filter((word) => word.index < position).length;
    let passed = 0;
    for (const { added, removed, count } of changes) {
        if (!unread)
            break;
        const taken = added ? count : Math.min(count, unread);
        if (!added)
            unread -= taken;
        if (!removed)
            passed += taken;
    }
    const last = fresh[passed - 1];
    return last ? last.index + last[0].length : 0;
}
/** The place in a revised text that matches a position in the old one. New text right at that place counts as unread. */
export function movedPosition(before, after, position) {
    if (position <= 0 || before === after)
        return position;
    const paragraphs = paragraphsIn(before);
    const find = landmarks(before, after);
    const at = indexAt(paragraphs, position - 1);
    const read = paragraphs.slice(0, at + 1).findLast(find) ?? { start: 0, end: 0 };
    const readNow = find(read) ?? { start: 0, end: 0 };
    // A bookmark at a chapter's end lies after the blank line, and must go on doing so.
    const blank = /\n*$/.exec(before.slice(Math.max(0, position - 2), position))?.[0].length ?? 0;
    const withBlank = (place) => place + (after.startsWith("\n".repeat(blank), place) ? blank : 0);
    if (position - blank <= read.end)
        return withBlank(readNow.start + position - blank - read.start);
    const ahead = paragraphs.slice(at + 1).find((paragraph) => (find(paragraph)?.start ?? -1) >= readNow.end);
    const old = before.slice(read.end, ahead?.start);
    const fresh = after.slice(readNow.end, ahead && find(ahead)?.start);
    if (position >= read.end + old.length && fresh.length < old.length * 1.5)
        return readNow.end + fresh.length;
    return withBlank(readNow.end + byWords(old, fresh, position - read.end));
}
