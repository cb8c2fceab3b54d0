import { indexAt } from "../book/book.js";
import { chapterLabel, quoteAt } from "../book/quote.js";
import { sentencesIn, trimSpan } from "../book/segments.js";
/** How far a quotation may reach on either side of a name, in characters. */
const REACH = 280;
export function presenceOf(book, { mentions }) {
    return [...Map.groupBy(mentions, ({ start }) => indexAt(book.chapters, start))].map(([index, { length }]) => {
        const chapter = book.chapters[index];
        const { number } = chapter;
        return { chapter: chapterLabel(chapter), ...(number === undefined ? {} : { number }), mentions: length };
    });
}
function lastPause(words) {
    const clause = Math.max(words.lastIndexOf("; "), words.lastIndexOf(", "));
    return clause > words.length / 2 ? clause : Math.max(0, words.lastIndexOf(" "));
}
/** The sentence that holds a mention, as far as the horizon allows and cut at a pause where it is very long. */
function sentenceAround({ text, chapters }, mention, horizon) {
    const chapter = chapters[indexAt(chapters, mention.start)];
    const window = {
        start: Math.max(chapter.textStart, mention.start - REACH),
        end: Math.min(chapter.end, horizon, mention.end + REACH),
    };
    const holding = sentencesIn(text, window).filter(({ start, end }) => start < mention.end && end > mention.start);
    let [start, end] = [holding[0]?.start ?? mention.start, holding.at(-1)?.end ?? mention.end];
    if (start === mention.start - REACH)
        start += text.slice(start, mention.start).indexOf(" ") + 1;
    if (end === mention.end + REACH)
        end = mention.end + lastPause(text.slice(mention.end, end));
    return trimSpan(text, { start, end });
}
export function firstAppearance(book, { mentions }, horizon) {
    return quoteAt(book, sentenceAround(book, mentions[0], horizon));
}
const PREDICATE = /^,? (?:who )?(?:was|is) (?:(?:not|\w+ly|very|so \w+|rather|now) ){0,2}an? /;
const APPOSITION = /^, (?:an?|the|his|her|my) (?!\w+ing\b)/;
const STATE = /^(?:['’]s \w+)? (?:was|is|were|had|has) /;
const TRAITS = /\b(?:man|woman|girl|boy|lady|gentleman|fellow|years|age|eyes|hair|haired|face|features|figure|tall|handsome|pretty|beautiful|clever|temper|manners?|countenance|disposition|born)\b/g;
const ABOUT = {
    female: /^\s(?:Now s|S)he (?=was|is|had)/,
    male: /^\s(?:Now h|H)e (?=was|is|had)/,
    unknown: /^\s(?:Sh|H)e (?=was|is|had)/,
};
/** Traits further than this from the name, in characters, are likely to be someone else's. */
const TRAIT_REACH = 120;
const LEADING = 12;
const FAIR_DESCRIPTION = 4;
/** People are drawn as they come in, so a description counts for less after about this many mentions. */
const INTRODUCTION = 30;
/** How much the words after a name or pronoun look like a description of its bearer. */
function descriptiveness(rest, leads) {
    const form = PREDICATE.test(rest) ? 3 : Number(APPOSITION.test(rest) || STATE.test(rest));
    const traits = Math.min(3, rest.slice(0, TRAIT_REACH).match(TRAITS)?.length ?? 0);
    return form ? form + traits + (leads ? 2 : 0) - (/["“”]/.test(rest) ? 2 : 0) : 0;
}
/** The sentence at a mention, and the next one too if it goes on with "He was…". */
function candidateAt(book, mention, gender, horizon) {
    const sentence = sentenceAround(book, mention, horizon);
    const leads = mention.start - sentence.start < LEADING;
    const score = descriptiveness(book.text.slice(mention.end, sentence.end), leads);
    const ahead = book.text.slice(sentence.end, Math.min(horizon, sentence.end + 2 * LEADING));
    // With another name in the sentence, the pronoun may be that person's.
    const alone = !/ \p{Lu}\p{Ll}/u.test(book.text.slice(mention.end, sentence.end));
    const pronoun = leads && alone ? ABOUT[gender].exec(ahead)?.[0].trimEnd() : undefined;
    if (!pronoun)
        return { span: sentence, score };
    const subject = { start: sentence.end + 1, end: sentence.end + pronoun.length };
    const { end } = sentenceAround(book, subject, horizon);
    const next = descriptiveness(book.text.slice(subject.end, end), true);
    return next >= FAIR_DESCRIPTION
        ? { span: { start: sentence.start, end }, score: Math.max(score, next) }
        : { span: sentence, score };
}
/** The passages that best describe someone, in the book's order, apart from the sentence that first names them. */
export function descriptionsOf(book, character, horizon, most) {
    const first = firstAppearance(book, character, horizon);
    const scored = character.mentions.flatMap((mention, index) => {
        const { span, score } = candidateAt(book, mention, character.gender, horizon);
        const fair = score >= FAIR_DESCRIPTION && span.end > first.end;
        return fair ? [{ span, score: score - Math.log1p(index / INTRODUCTION) }] : [];
    });
    return [...new Map(scored.map((found) => [found.span.start, found])).values()]
        .sort((a, b) => b.score - a.score)
        .slice(0, most)
        .map(({ span }) => quoteAt(book, span))
        .sort((a, b) => a.start - b.start);
}
