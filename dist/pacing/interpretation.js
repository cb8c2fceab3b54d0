import { Type } from "@sinclair/typebox";
import { storySpan } from "../book/book.js";
import { locateQuote } from "../book/locate.js";
import { asNarrativeError } from "../errors.js";
import { renderPrompt } from "../model/prompt.js";
import { needsModel } from "../model/settings.js";
import { renderInterpretation } from "./interpretation-text.js";
import { nameFromLater } from "./spoilers.js";
const CHARACTERS_BEFORE = 1500;
const Reply = Type.Object({
    meaning: Type.String({ minLength: 1, maxLength: 700, description: "Two to four short sentences" }),
    quote: Type.String({ minLength: 1, maxLength: 300, description: "The portion's key words, copied exactly" }),
});
/** It never throws: the reader has the portion already, and that is what counts. */
export async function interpret(pacer, book, portion) {
    try {
        const model = await pacer.model();
        if (!model)
            throw needsModel("It");
        const from = Math.max(storySpan(book).start, portion.start - CHARACTERS_BEFORE);
        const { meaning, quote: words } = await model.ask({
            prompt: renderPrompt("portion-meaning", {
                before: book.text.slice(from, portion.start),
                portion: book.text.slice(portion.start, portion.end),
            }),
            schema: Reply,
            maxOutputTokens: 600,
            book: book.id,
            accept({ meaning, quote }) {
                if (nameFromLater(book, meaning, portion.end))
                    return "It uses a name that is not in the text you were given.";
                return locateQuote(book, quote, portion) ? undefined : "The quote is not in the portion. Copy it exactly.";
            },
        });
        const quote = locateQuote(book, words, portion);
        return { interpretation: quote && { text: meaning, quote }, usage: model.usage() };
    }
    catch (error) {
        return { notice: `There is no interpretation. ${asNarrativeError(error).message}` };
    }
}
/** In a message of its own, after the portion, and not tried again. */
export async function sendInterpretation(pacer, book, portion, route) {
    const interpreted = await interpret(pacer, book, portion);
    const { interpretation } = interpreted;
    try {
        if (interpretation)
            await pacer.host?.send({ route, text: renderInterpretation(interpretation) });
        return interpreted;
    }
    catch (error) {
        return { ...interpreted, notice: asNarrativeError(error).message };
    }
}
