import { Type } from "@sinclair/typebox";
import { itemsOf } from "../answers/citing.js";
import { firstWithin, inBookOrder, wholeTextWithin, widen } from "../answers/evidence.js";
import { oneOf } from "../common/one-of.js";
import { renderPrompt } from "../model/prompt.js";
import { eachOnce, excerptOf, findingsOf, groundsOf, inCalls, inParallel, numbered, unjudged, } from "./hearing.js";
import { CONTRADICTIONS } from "./types.js";
/** The words of evidence that an audit's claims share, and the least and the most that one claim gets. */
const WORDS = { shared: 21_000, least: 850, most: 2_000 };
/** A text this short goes to the judge whole. */
export const WHOLE_TEXT_WORDS = 4_000;
const LEADS_IN_FULL = 2;
const NEIGHBOUR_WORDS = 30;
const Reply = Type.Object({
    judgements: Type.Array(Type.Object({
        claim: Type.Integer(),
        quotes: Type.Array(Type.String({ maxLength: 600 }), { maxItems: 3 }),
        reasoning: Type.String({ maxLength: 400 }),
        verdict: oneOf(["supported", "contradicted", "not_addressed"]),
        contradiction: Type.Optional(oneOf(CONTRADICTIONS)),
        confidence: Type.Number({ minimum: 0, maximum: 1 }),
    })),
});
export const wordsEach = (claims) => Math.min(WORDS.most, Math.max(WORDS.least, WORDS.shared / claims));
/** The evidence of one call: for each claim its best leads, the very best with their neighbours. */
export function passagesOf(sources, cases, words) {
    const spans = cases.flatMap(({ leads }) => firstWithin(sources, leads.map((lead, rank) => rank < LEADS_IN_FULL ? widen(sources, lead, NEIGHBOUR_WORDS) : excerptOf(sources, lead)), words));
    return shownFor(sources, spans);
}
/** A short story is shown whole, and a longer one in these spans. */
export function shownFor(sources, spans) {
    const whole = wholeTextWithin(sources, WHOLE_TEXT_WORDS);
    return whole ?? inBookOrder(sources, spans);
}
const MOST_NAMES = 6;
/** Who goes by several names, one person a line, so that the judge knows them under each. */
export function namesIn(cases) {
    return [...new Set(cases.flatMap(({ people }) => people))]
        .filter(({ names, narrator }) => names.length > 1 || narrator)
        .map(({ names, narrator }) => [
        ...names.slice(0, MOST_NAMES).map(({ name }) => name),
        ...(narrator ? ['the narrator, "I"'] : []),
    ])
        .map((names) => names.join(" = "))
        .join("\n");
}
export function judgeQuestion({ book }, cases, passages) {
    const claims = numbered(cases.map(({ claim }) => claim.text));
    return {
        prompt: renderPrompt("audit-judge", { names: namesIn(cases), passages: itemsOf(passages), claims }),
        schema: Reply,
        maxOutputTokens: 400 + 400 * cases.length,
        expectedOutputTokens: 100 * cases.length,
        book: book.id,
        accept: ({ judgements }) => eachOnce(judgements, cases.length),
    };
}
export function readJudgements(hearing, cases, passages, { judgements }) {
    return cases.map((one, at) => {
        const judgement = judgements.find(({ claim }) => claim === at + 1);
        if (!judgement)
            throw new Error(`An accepted reply lacks claim ${at + 1}.`);
        const { verdict, confidence, contradiction = "fact" } = judgement;
        const grounds = groundsOf(hearing, passages, judgement);
        if (verdict === "not_addressed")
            return { verdict, confidence, ...grounds };
        if (grounds.evidence.length)
            return { verdict, confidence, ...(verdict === "contradicted" && { contradiction }), ...grounds };
        if (verdict === "supported")
            return { verdict: "not_addressed", evidence: [] };
        return unjudged(hearing.sources, one, "The model called it contradicted, but its quotation is not in the text.");
    });
}
/** The first judgement of the claims, several a call. */
export function judge(hearing, cases) {
    const { sources } = hearing;
    const shown = (part) => passagesOf(sources, part, wordsEach(cases.length));
    return inParallel(hearing, "Judging", inCalls(cases), (call) => findingsOf(hearing, call, {
        question: (part) => judgeQuestion(sources, part, shown(part)),
        read: (part, reply) => readJudgements(hearing, part, shown(part), reply),
        failed: (one, failure) => unjudged(sources, one, failure),
    }));
}
