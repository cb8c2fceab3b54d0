import { wholeTextWithin } from "../answers/evidence.js";
import { chapterAt } from "../book/book.js";
import { quoteAt } from "../book/quote.js";
import { halveSpan } from "../model/pieces.js";
import { findingsOf, inParallel, unjudged } from "./hearing.js";
import { judgeQuestion, readJudgements, WHOLE_TEXT_WORDS } from "./judge.js";
const CHAPTERS_A_CLAIM = 2;
/** About 8,000 words. A longer chapter goes in parts, and only those with a lead are read. */
const MOST_CHARACTERS_A_CALL = 48_000;
function partHolding({ book, horizon }, position) {
    const chapter = chapterAt(book, position);
    let part = { start: chapter.start, end: Math.min(chapter.end, horizon) };
    while (part.end - part.start > MOST_CHARACTERS_A_CALL) {
        part = halveSpan(book.text, part).find(({ end }) => end > position);
    }
    return part;
}
/** The chapters that could settle some claims, each once with all the claims that it may bear on. */
export function chaptersFor(sources, cases) {
    if (wholeTextWithin(sources, WHOLE_TEXT_WORDS))
        return [];
    const wanted = cases.flatMap((one) => {
        const leads = one.leads.map((lead, rank) => ({
            part: partHolding(sources, lead.focus.start),
            worth: 1 / (rank + 1),
        }));
        return [...Map.groupBy(leads, ({ part }) => part.start).values()]
            .map((same) => ({ one, part: same[0]?.part, worth: same.reduce((total, { worth }) => total + worth, 0) }))
            .sort((a, b) => b.worth - a.worth)
            .slice(0, CHAPTERS_A_CLAIM);
    });
    return [...Map.groupBy(wanted, ({ part }) => part.start).values()]
        .map((same) => ({ chapter: quoteAt(sources.book, same[0]?.part), cases: same.map(({ one }) => one) }))
        .sort((a, b) => a.chapter.start - b.chapter.start);
}
/** What outweighs what: silence in one chapter does not make up for another that could not be read. */
const WEIGHTS = { contradicted: 6, supported: 4, unverified: 2, not_addressed: 0 };
const weightOf = ({ verdict, confidence = 0 }) => WEIGHTS[verdict] + confidence;
/** Judges undecided claims again, against whole chapters. `sure` is the confidence from which a claim is decided. */
export async function readChapters(hearing, cases, first, sure) {
    const { sources } = hearing;
    const undecided = cases.filter((_, at) => first[at]?.verdict === "not_addressed" || (first[at]?.confidence ?? 0) < sure);
    const later = await inParallel(hearing, "Reading chapters", chaptersFor(sources, undecided), async (call) => {
        const findings = await findingsOf(hearing, call.cases, {
            question: (part) => judgeQuestion(sources, part, [call.chapter]),
            read: (part, reply) => readJudgements(hearing, part, [call.chapter], reply),
            failed: (one, failure) => unjudged(sources, one, failure),
        });
        return findings.map((finding, at) => ({ finding, of: call.cases[at] }));
    });
    return first.map((finding, at) => later
        .filter(({ of }) => of === cases[at])
        .reduce((best, next) => (weightOf(next.finding) > weightOf(best) ? next.finding : best), finding));
}
