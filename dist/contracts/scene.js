import { citeFrom } from "../answers/citing.js";
import { quoteAt } from "../book/quote.js";
import { NarrativeError } from "../errors.js";
export function scenesOf({ placed }) {
    return placed.flatMap(({ entry, module: { body: text }, kinds }) => {
        if (!entry || !text || kinds.includes("restored"))
            return [];
        const whole = { start: 0, end: text.length };
        return { entry, text, whole, chapters: [{ title: entry.id, kind: "body", textStart: 0, ...whole }] };
    });
}
export function quoteIn(scene, piece, quotation) {
    return citeFrom(scene, [quoteAt(scene, piece)], [quotation]).quotes[0];
}
/** One scene that a model will not read must not stop the rest of the book. */
export async function unlessRefused(work) {
    try {
        return await work;
    }
    catch (error) {
        if (error instanceof NarrativeError && error.code === "model_refused")
            return undefined;
        throw error;
    }
}
