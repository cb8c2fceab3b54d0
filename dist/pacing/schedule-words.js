import { NarrativeError } from "../errors.js";
import { findBook } from "../vault/books.js";
import { clip } from "../wording.js";
import { SCHEDULE_ACTIONS } from "./settings.js";
import { cronFor } from "./times.js";
const SYNONYMS = new Map([
    ...SCHEDULE_ACTIONS.map((action) => [action, action]),
    ["stop", "remove"],
    ["cancel", "remove"],
    ["delete", "remove"],
]);
const TIME_ZONE = /^([a-z]{3,}\/[a-z_/-]+|utc)$/i;
/** An ambiguous name is still a book's name, and gets its own error later. */
function namesBook(vault, words) {
    try {
        return Boolean(findBook(vault, words.join(" ")));
    }
    catch (error) {
        if (error instanceof NarrativeError && ["ambiguous", "not_found"].includes(error.code)) {
            return error.code === "ambiguous";
        }
        throw error;
    }
}
function takeAction(vault, words) {
    const [first, last] = [words[0], words.at(-1)].map((word) => SYNONYMS.get(word?.toLowerCase() ?? ""));
    // A title may begin or end with such a word.
    const inTitle = (pair) => pair.length > 1 && namesBook(vault, pair);
    if (first && !inTitle(words.slice(0, 2)) && words.shift())
        return first;
    return last && !inTitle(words.slice(-2)) && words.pop() ? last : undefined;
}
/** Titles hold numbers and days too, so the longest start that names a book, and leaves a time, is the title. */
function splitAtTime(vault, words) {
    const splits = words.map((_, at) => ({ title: words.slice(0, at), cron: cronFor(words.slice(at).join(" ")) }));
    const timed = splits.filter(({ cron }) => cron);
    const isTitle = namesBook(vault, words) && !/:|\d ?[ap]m/i.test(words.join(" "));
    const split = isTitle
        ? undefined
        : (timed.findLast(({ title }) => title.length && namesBook(vault, title)) ?? timed[0]);
    const title = split?.title ?? words;
    const book = splits.findLast((other) => other.title.length && namesBook(vault, other.title))?.title;
    if (book && title.length && !namesBook(vault, title)) {
        throw new NarrativeError("invalid_input", `"${clip(words.slice(book.length).join(" "), 60)}" is not a time.`, 'Say it like "8:30 weekdays", "7pm" or "mon, thu at 7:15", or give --cron "30 8 * * 1-5".');
    }
    return { book: title.join(" ") || undefined, cron: split?.cron };
}
/** Reads what people type, unquoted: `art of war 8:30 weekdays Europe/Paris`, `pause emma`, `emma remove`. */
export function readScheduleWords(vault, typed, given) {
    const words = typed.split(/\s+/).filter(Boolean);
    const action = given ?? takeAction(vault, words);
    if (action && action !== "set")
        return { action, book: words.join(" ") || undefined };
    const timeZone = TIME_ZONE.test(words.at(-1) ?? "") ? words.pop() : undefined;
    return { action, timeZone, ...splitAtTime(vault, words) };
}
