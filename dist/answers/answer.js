import { Type } from "@sinclair/typebox";
import { descriptionsOf, firstAppearance } from "../cast/portrait.js";
import { renderPrompt } from "../model/prompt.js";
import { citeFrom, itemsOf, namesWhatComesLater } from "./citing.js";
import { firstWithin, inBookOrder, leadAround, leadsFor, wholeTextWithin, widen } from "./evidence.js";
import { peopleIn } from "./sources.js";
const EVIDENCE_WORDS = 4_000;
/** An answer often stands a little after the words of the question, so the best leads come with their neighbours. */
const LEADS_WIDENED = 3;
const NEIGHBOUR_WORDS = 150;
const MOST_INTRODUCED = 2;
const DESCRIPTIONS = 2;
const Reply = Type.Object({
    answered: Type.Boolean({ description: "false if the passages do not tell" }),
    statements: Type.Array(Type.Object({
        quotes: Type.Array(Type.String({ maxLength: 600 }), { maxItems: 3 }),
        text: Type.String({ maxLength: 400 }),
    }), { maxItems: 8 }),
});
export function leadsForQuestion(sources, question) {
    return leadsFor(sources, { queries: [question], people: peopleIn(sources.cast, question) });
}
/** Where the people of a question come in and are described, which no word of "who is she?" would find. */
function introductions(sources, question) {
    const { book, cast, horizon } = sources;
    return peopleIn(cast, question)
        .filter(({ mentions }) => mentions.length)
        .slice(0, MOST_INTRODUCED)
        .flatMap((person) => [
        firstAppearance(book, person, horizon),
        ...descriptionsOf(book, person, horizon, DESCRIPTIONS),
    ])
        .map((quote) => leadAround(sources, quote));
}
/** What a model is shown in order to answer, in the book's order. */
export async function passagesFor(sources, question) {
    const whole = wholeTextWithin(sources, EVIDENCE_WORDS);
    if (whole)
        return whole;
    const leads = await leadsForQuestion(sources, question);
    const best = leads.slice(0, LEADS_WIDENED).map((lead) => widen(sources, lead, NEIGHBOUR_WORDS));
    const spans = [...best, ...introductions(sources, question), ...leads.slice(LEADS_WIDENED)];
    return inBookOrder(sources, firstWithin(sources, spans, EVIDENCE_WORDS));
}
export function questionFor({ book }, question, passages) {
    return {
        prompt: renderPrompt("ask", { passages: itemsOf(passages), question }),
        schema: Reply,
        maxOutputTokens: 2_000,
        expectedOutputTokens: 400,
        book: book.id,
    };
}
/** The statements that stand. One falls with any of its quotations, since the rest may prove only a part of it. */
export function checkedStatements(sources, { question, passages }, reply) {
    const offered = reply.answered ? reply.statements : [];
    const statements = offered.flatMap(({ text, quotes }) => {
        const { quotes: evidence, dropped } = citeFrom(sources.book, passages, quotes);
        const stands = text.trim() && evidence.length && !dropped && !namesWhatComesLater(sources, text, question);
        return stands ? { text: text.replace(/\s+/g, " ").trim(), evidence } : [];
    });
    return { statements, dropped: offered.length - statements.length };
}
