import { Type } from "@sinclair/typebox";
import { overlap } from "../answers/evidence.js";
import { locateQuote } from "../book/locate.js";
import { countWords } from "../book/words.js";
import { oneOf } from "../common/one-of.js";
import { renderPrompt } from "../model/prompt.js";
import { CATEGORIES } from "./types.js";
/** About as many words as hold 25 claims. */
const WORDS_A_ROUND = 220;
/** Above the 25 that are asked for, so that a generous reply loses none. */
const MOST_CLAIMS = 40;
const EARLIER_CHARACTERS = 600;
const OUTPUT_TOKENS_A_WORD = 9;
const Reply = Type.Object({
    claims: Type.Array(Type.Object({
        source: Type.String({ maxLength: 1_500 }),
        text: Type.String({ minLength: 1, maxLength: 500 }),
        category: oneOf(CATEGORIES),
        implied: Type.Boolean(),
        support: Type.String({ maxLength: 150 }),
        refute: Type.String({ maxLength: 150 }),
    }), { maxItems: MOST_CLAIMS }),
});
/** A long backstory's statements in runs, each of which is split by one call. */
export function roundsOf(statements) {
    const rounds = [];
    let words = Infinity;
    for (const statement of statements) {
        const size = countWords(statement.source.text);
        if (words + size > WORDS_A_ROUND) {
            rounds.push([]);
            words = 0;
        }
        rounds.at(-1)?.push(statement);
        words += size;
    }
    return rounds;
}
const spanOf = (round) => ({
    start: round[0]?.source.start ?? 0,
    end: round.at(-1)?.source.end ?? 0,
});
export function splitQuestion({ book }, subject, round) {
    const { start, end } = spanOf(round);
    const backstory = subject.backstory.slice(start, end);
    const earlier = subject.backstory.slice(Math.max(0, start - EARLIER_CHARACTERS), start).trim();
    return {
        prompt: renderPrompt("audit-claims", { character: subject.character ?? "", earlier, backstory }),
        schema: Reply,
        maxOutputTokens: 4_000,
        expectedOutputTokens: OUTPUT_TOKENS_A_WORD * countWords(backstory),
        book: book.id,
    };
}
/**
 * The claims whose source is in the backstory. A statement that the model passed over stays as it is,
 * so that no part of a backstory is cleared unread.
 */
export function claimsFrom({ backstory }, round, reply) {
    const page = { text: backstory, chapters: [] };
    const located = reply.claims.flatMap(({ source, support, refute, ...claim }) => {
        const found = locateQuote(page, source, spanOf(round));
        const searches = [refute, support].filter((words) => words.trim());
        return found ? { ...claim, source: { text: found.text, start: found.start, end: found.end }, searches } : [];
    });
    const distinct = [...new Map(located.map((claim) => [claim.text, claim])).values()];
    const passedOver = round.filter(({ source }) => !located.some((claim) => !claim.implied && overlap(claim.source, source)));
    const claims = [...distinct, ...passedOver].sort((a, b) => a.source.start - b.source.start);
    return { claims, dropped: reply.claims.length - located.length };
}
