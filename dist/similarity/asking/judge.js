import { Type } from "@sinclair/typebox";
import { locateQuote } from "../../book/locate.js";
import { oneOf } from "../../common/one-of.js";
import { renderPrompt, trusted } from "../../model/prompt.js";
import { outlineOf } from "./outline.js";
const ASPECTS = {
    theme: "its theme, which is the central problem and the ideas, in the abstract",
    action: "its course of action, which is what happens and in what order",
    outcome: "its outcome, which is how the conflict ends and how the characters fare",
};
const gist = Type.String({
    maxLength: 400,
    description: "Theme, course of action and outcome, in one or two sentences",
});
const quotation = (of) => Type.String({
    maxLength: 400,
    description: `5 to 30 consecutive words, copied exactly from ${of}, that show the likeness`,
});
const Verdict = Type.Object({
    anchor: gist,
    first: gist,
    second: gist,
    comparison: Type.String({ maxLength: 700, description: "What each story shares with the anchor, and what not" }),
    closer: oneOf(["first", "second"]),
    reason: Type.String({
        maxLength: 300,
        description: 'One sentence for a reader on what the anchor and the closer story share. It begins "Both", and does not say anchor, first or second',
    }),
    anchorQuote: quotation("the anchor"),
    closerQuote: quotation("the closer story"),
});
const AspectVerdict = Type.Object({
    comparison: Type.String({ maxLength: 700, description: "This aspect of each of the three stories, briefly" }),
    closer: oneOf(["first", "second", "neither"]),
});
const ORDERS = ["a", "b"];
const otherThan = (side) => (side === "a" ? "b" : "a");
function shown([anchor, a, b], first) {
    return first === "a" ? { anchor, first: a, second: b } : { anchor, first: b, second: a };
}
function wholeQuestion(texts, first) {
    return { prompt: renderPrompt("similarity-judge", shown(texts, first)), schema: Verdict, maxOutputTokens: 900 };
}
function aspectQuestions(texts) {
    return Object.keys(ASPECTS).flatMap((aspect) => ORDERS.map((first) => {
        const prompt = renderPrompt("similarity-aspect", { ...shown(texts, first), aspect: trusted(ASPECTS[aspect]) });
        return {
            aspect,
            first,
            question: { prompt, purpose: `similarity-${aspect}-aspect`, schema: AspectVerdict, maxOutputTokens: 400 },
        };
    }));
}
function voteOf(aspect, shownFirst, { closer }) {
    if (closer === "neither")
        return { aspect, shownFirst, choice: "tie" };
    return { aspect, shownFirst, choice: closer === "first" ? shownFirst : otherThan(shownFirst) };
}
function majorityOf(votes) {
    const [a = 0, b = 0] = ORDERS.map((side) => votes.filter(({ choice }) => choice === side).length);
    if (a === b)
        return "tie";
    return a > b ? "a" : "b";
}
async function groundsOf(stories, side, verdict) {
    const find = async (story, words) => {
        const { manuscript, end } = await story.open();
        return locateQuote(manuscript, words, { start: 0, end });
    };
    const anchor = await find(stories[0], verdict.anchorQuote);
    const closer = await find(stories[side === "a" ? 1 : 2], verdict.closerQuote);
    const finished = stories.every(({ name }) => name.horizon?.whole ?? true);
    return anchor && closer && { ...(finished && { reason: verdict.reason }), anchor, closer };
}
const outlinesOf = (workshop, stories) => Promise.all(stories.map((story) => outlineOf(workshop, story)));
/** Asks in both orders, since models favour a place. If the answers differ, it asks about each aspect, again in both. */
export async function judge(workshop, model, stories) {
    const texts = await outlinesOf(workshop, stories);
    const wholes = await Promise.all(ORDERS.map(async (first) => {
        const verdict = await model.ask(wholeQuestion(texts, first));
        return { verdict, vote: voteOf("whole", first, verdict) };
    }));
    const votes = wholes.map(({ vote }) => vote);
    if (majorityOf(votes) === "tie") {
        const asked = aspectQuestions(texts).map(async ({ aspect, first, question }) => voteOf(aspect, first, await model.ask(question)));
        votes.push(...(await Promise.all(asked)));
    }
    const choice = majorityOf(votes);
    for (const { verdict, vote } of wholes) {
        const grounds = choice !== "tie" && vote.choice === choice && (await groundsOf(stories, choice, verdict));
        if (grounds)
            return { choice, votes, grounds };
    }
    return { choice, votes };
}
/** The aspects are foreseen only where the two orders are already known to disagree. */
export async function judgeQuestions(workshop, model, stories) {
    const texts = await outlinesOf(workshop, stories);
    const wholes = ORDERS.map((first) => wholeQuestion(texts, first));
    const [one, other] = wholes.map((question) => model.cached(question)?.closer);
    const split = one !== undefined && one === other;
    return [...wholes, ...(split ? aspectQuestions(texts).map(({ question }) => question) : [])];
}
