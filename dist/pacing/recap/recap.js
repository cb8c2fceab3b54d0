import { storySpan } from "../../book/book.js";
import { quoteAt } from "../../book/quote.js";
import { NarrativeError } from "../../errors.js";
import { extractRecap, sentencesOf } from "./extract.js";
import { Summariser } from "./summarise.js";
/** Longer than any sentence, once endless ones are cut up. */
const LAST_SENTENCE_WITHIN = 8000;
function lastSentence(book, { start, end }) {
    if (end >= storySpan(book).end)
        return undefined;
    const last = sentencesOf(book, { start: Math.max(start, end - LAST_SENTENCE_WITHIN), end }).at(-1);
    return last && quoteAt(book, last);
}
/** The story in `read`, told by the model where there is one that answers, and else in its own sentences. */
export async function recapOf(run, book, read, model) {
    if (read.end <= read.start)
        return { analyser: "built-in", points: [], dropped: 0 };
    const lastRead = lastSentence(book, read);
    const extracted = (notice) => ({
        analyser: "built-in",
        points: extractRecap(run.vault, book, read),
        lastRead,
        dropped: 0,
        notice,
    });
    if (!model)
        return extracted();
    try {
        const summariser = new Summariser(model, book, read);
        const points = await summariser.recap(run.vault, run);
        return { analyser: "model", points, lastRead, dropped: summariser.dropped };
    }
    catch (error) {
        if (!(error instanceof NarrativeError && ["model_failed", "model_refused"].includes(error.code)))
            throw error;
        return extracted(`The model could not tell it: ${error.message}`);
    }
}
