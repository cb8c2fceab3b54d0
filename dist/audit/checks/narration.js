import { overlap } from "../../answers/evidence.js";
import { chapterAt, indexAt, storySpan } from "../../book/book.js";
import { quoteAt } from "../../book/quote.js";
import { paragraphsIn, sentencesIn } from "../../book/segments.js";
import { genderOfRole, isRole } from "../../cast/english/roles.js";
import { statementOf } from "./statement.js";
/** How far back the name behind a pronoun may stand, in characters. */
const PRONOUN_REACH = 700;
const paragraphsOf = new WeakMap();
/** The story's paragraphs up to the horizon that match every pattern. */
export function paragraphsWith(sources, patterns) {
    const { book, horizon } = sources;
    const { start, end } = storySpan(book);
    const paragraphs = paragraphsOf.get(sources) ?? paragraphsIn(book.text, { start, end: Math.min(end, horizon) });
    paragraphsOf.set(sources, paragraphs);
    return paragraphs.filter((span) => patterns.every((pattern) => pattern.test(book.text.slice(span.start, span.end))));
}
export function sentencesWith(sources, patterns) {
    return paragraphsWith(sources, patterns)
        .flatMap((paragraph) => sentencesIn(sources.book.text, paragraph))
        .filter(({ start, end }) => patterns.every((pattern) => pattern.test(sources.book.text.slice(start, end))))
        .map((span) => quoteAt(sources.book, span));
}
/** Whom a pronoun stands for, if only one person who fits it has been spoken of lately. */
function referent({ book, cast }, pronoun, at) {
    if (pronoun === "I")
        return cast.characters.find(({ narrator }) => narrator);
    const gender = /^she$/i.test(pronoun) ? "female" : "male";
    const fits = (other) => other === gender || other === "unknown";
    const lately = { start: Math.max(chapterAt(book, at)?.textStart ?? 0, at - PRONOUN_REACH), end: at };
    const named = cast.characters.filter(({ gender: theirs, mentions }) => {
        const last = mentions[indexAt(mentions, at - 1)];
        return fits(theirs) && last && overlap(last, lately);
    });
    const [only, ...others] = named;
    if (only?.gender !== gender || others.length)
        return undefined;
    const since = book.text.slice(only.mentions[indexAt(only.mentions, at - 1)]?.end, at);
    const someoneElse = (since.match(/\p{L}+/gu) ?? []).some((word) => isRole(word) && fits(genderOfRole(word)));
    return someoneElse ? undefined : only;
}
/** What the narration says of a person, in some sentences. What people say aloud may be a lie, and is left out. */
export function toldOf(sources, person, sentences) {
    const { cast, horizon, book } = sources;
    return sentences.flatMap((quote) => {
        const speech = cast.speeches[indexAt(cast.speeches, quote.end - 1)];
        const halfRead = quote.end === horizon && horizon < book.text.length && !/[.!]$/.test(quote.text);
        if (halfRead || (speech && overlap(speech, quote)))
            return [];
        const statement = statementOf(cast, quote.text, (pronoun) => referent(sources, pronoun, quote.start));
        return statement?.person === person ? { ...statement, quote } : [];
    });
}
