import { NarrativeError } from "../errors.js";
import { accepted, requestFor } from "../model/question.js";
import { readReply, readValue } from "../model/reply.js";
import { clip, count } from "../wording.js";
/** A tool's result is cut a little above this. */
const PAGE_CHARACTERS = 22_000;
function pagesOf(text) {
    if (text.length <= PAGE_CHARACTERS)
        return [text];
    const lineEnd = text.lastIndexOf("\n", PAGE_CHARACTERS);
    const insidePair = /[\uDC00-\uDFFF]/.test(text.charAt(PAGE_CHARACTERS));
    const cut = lineEnd > PAGE_CHARACTERS / 2 ? lineEnd + 1 : PAGE_CHARACTERS - Number(insidePair);
    return [text.slice(0, cut), ...pagesOf(text.slice(cut))];
}
/** The very prompt that the plugin's model would get. It stands alone, so an agent may forget the earlier ones. */
export function handoutOf({ id, question }, page = 1) {
    const pages = pagesOf(`${requestFor(question).system}\n\n${question.prompt.user}`);
    const text = pages[page - 1];
    if (text !== undefined)
        return { step: id, page, pages: pages.length, text };
    throw new NarrativeError("invalid_input", `The step ${id} has ${count(pages.length, "page")}.`, "Ask for one of those.");
}
/** An agent's answer, checked as a model's is. Naming the step keeps a repeated call from answering the next one. */
export function checkedAnswer({ id, question }, step, answer) {
    if (step !== id) {
        throw new NarrativeError("invalid_input", `The step in hand is ${id}, and this reflection is for ${step ? clip(step, 40) : "no step"}.`, 'Give its "step", or call again with no reflection to see it.');
    }
    const read = typeof answer === "string" ? readReply(question.schema, answer) : readValue(question.schema, answer);
    const reading = accepted(question, read);
    if ("value" in reading)
        return reading.value;
    throw new NarrativeError("invalid_input", `Nothing was saved: ${reading.problem}.`, `Send the whole reflection for ${id} again.`);
}
