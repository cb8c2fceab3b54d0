import { Type } from "@sinclair/typebox";
import { itemsOf } from "../answers/citing.js";
import { firstWithin, leadsFor, overlap, widen } from "../answers/evidence.js";
import { oneOf } from "../common/one-of.js";
import { renderPrompt } from "../model/prompt.js";
import { eachOnce, excerptOf, findingsOf, groundsOf, inCalls, inParallel, numbered } from "./hearing.js";
import { namesIn, shownFor } from "./judge.js";
import { DISMISSALS } from "./types.js";
/** The words that an audit's second looks share, and the least and the most that one gets. */
const WORDS = { shared: 9_000, least: 450, most: 2_000 };
/** The rest goes to other places where the matter comes up. */
const SHARE_AROUND_QUOTES = 0.55;
const OTHER_PLACES = 10;
const Reply = Type.Object({
    reviews: Type.Array(Type.Object({
        claim: Type.Integer(),
        quotes: Type.Array(Type.String({ maxLength: 600 }), { maxItems: 2 }),
        reasoning: Type.String({ maxLength: 400 }),
        outcome: oneOf(["stands", ...DISMISSALS]),
        confidence: Type.Number({ minimum: 0, maximum: 1 }),
    })),
});
async function suspectOf(sources, one, finding, words) {
    const quotes = finding.evidence;
    const around = quotes.map((quote) => widen(sources, quote, (words * SHARE_AROUND_QUOTES) / quotes.length / 2));
    const queries = [quotes.map(({ text }) => text).join(" "), one.claim.text];
    const leads = await leadsFor(sources, { queries, people: one.people });
    const elsewhere = leads.filter(({ focus }) => !around.some((span) => overlap(span, focus)));
    // A correction comes after what it corrects.
    const isLater = ({ start }) => Number(quotes.some(({ end }) => start >= end));
    const laterFirst = elsewhere
        .slice(0, OTHER_PLACES)
        .sort((a, b) => isLater(b) - isLater(a))
        .map((lead, rank) => (rank ? excerptOf(sources, lead) : lead));
    return {
        ...one,
        finding,
        context: [...around, ...firstWithin(sources, laterFirst, words * (1 - SHARE_AROUND_QUOTES))],
    };
}
function contextOf(sources, suspects) {
    const spans = suspects.flatMap(({ context }) => context);
    return shownFor(sources, spans);
}
/** The first judge's reasoning is withheld, so that the second is not led by it. */
function reviewQuestion(sources, suspects) {
    const charges = suspects.map(({ claim, finding }) => [claim.text, ...finding.evidence.map(({ citation, text }) => `Against it (${citation}): ${text}`)].join("\n"));
    const passages = itemsOf(contextOf(sources, suspects));
    return {
        prompt: renderPrompt("audit-second-look", { names: namesIn(suspects), passages, claims: numbered(charges) }),
        schema: Reply,
        maxOutputTokens: 400 + 400 * suspects.length,
        book: sources.book.id,
        accept: ({ reviews }) => eachOnce(reviews, suspects.length),
    };
}
function unconfirmed({ finding }, failure) {
    return {
        verdict: "unverified",
        evidence: finding.evidence,
        failure: `It seemed contradicted, but the second look failed. ${failure}`,
    };
}
function readReviews(hearing, suspects, { reviews }) {
    const passages = contextOf(hearing.sources, suspects);
    return suspects.map((suspect, at) => {
        const review = reviews.find(({ claim }) => claim === at + 1);
        if (!review)
            throw new Error(`An accepted reply lacks claim ${at + 1}.`);
        const { finding } = suspect;
        const { outcome, confidence } = review;
        const grounds = groundsOf(hearing, passages, review);
        const added = grounds.evidence.filter((quote) => !finding.evidence.some((known) => overlap(known, quote)));
        const evidence = [...finding.evidence, ...added];
        if (outcome === "stands")
            return { ...finding, ...grounds, evidence, confidence };
        // That someone lied is a statement about the book like any other. That both can be true needs no further words.
        if (outcome !== "compatible" && !grounds.evidence.length)
            return unconfirmed(suspect, "Its quotation is not in the text.");
        return { verdict: "not_addressed", dismissed: outcome, confidence, ...grounds, evidence };
    });
}
/** The findings again, with each contradiction upheld or overturned in its wider context. */
export async function lookAgain(hearing, cases, first) {
    const { sources } = hearing;
    const accused = first.filter(({ verdict }) => verdict === "contradicted");
    const words = Math.min(WORDS.most, Math.max(WORDS.least, WORDS.shared / accused.length));
    const suspects = [];
    for (const finding of accused)
        suspects.push(await suspectOf(sources, cases[first.indexOf(finding)], finding, words));
    const reviewed = await inParallel(hearing, "Looking again", inCalls(suspects), (call) => findingsOf(hearing, call, {
        question: (part) => reviewQuestion(sources, part),
        read: (part, reply) => readReviews(hearing, part, reply),
        failed: unconfirmed,
    }));
    return first.map((finding) => reviewed[accused.indexOf(finding)] ?? finding);
}
