import { dirname } from "node:path";
import { castAt, castOf } from "../../cast/cast.js";
import { recordedIdentities, recordIdentities } from "../../cast/identities.js";
import { NarrativeError } from "../../errors.js";
import { bookFolder, textFile } from "../../vault/books.js";
import { waitForLock } from "../../vault/locks.js";
import { graphOf } from "../graph.js";
import { briefingFor, FULL_CONTEXT, questionFor } from "./briefing.js";
import { droppedIn, identitiesIn } from "./notes.js";
import { sectionsDue } from "./plan.js";
import { readSections } from "./read.js";
import { savedSections, saveSection } from "./store.js";
const LOCK_POLL_MS = 1_000;
function settled({ vault, book, model, retry }) {
    return savedSections(vault, book).filter((section) => section.notes || (section.model === model.name && !retry));
}
/** The sections that `analyseBook` would pay for. */
export function unpaidSections(analysis) {
    return sectionsDue(analysis.book, analysis.horizon, settled(analysis));
}
export function estimateAnalysis(analysis) {
    const { vault, book, horizon, model } = analysis;
    // Nothing is sent, so one cast can stand in for each section's own, and filler for the notes still to be taken.
    const cast = castAt(vault, book, horizon);
    const done = settled(analysis);
    const questions = unpaidSections(analysis).map((span, index) => {
        const briefing = briefingFor(book, span, cast, done);
        return questionFor(book, index ? { ...briefing, earlierLines: [FULL_CONTEXT] } : briefing, book.id);
    });
    return model.estimate(questions);
}
/** Brings the cast into line with the notes, which a new revision or a kill between two writes may have left behind. */
function shareIdentities({ vault, book }, sections) {
    const identities = identitiesIn(book, sections);
    if (JSON.stringify(identities) !== JSON.stringify(recordedIdentities(vault, book))) {
        recordIdentities(vault, book, identities);
    }
}
function stopIfRemoved({ vault, book }) {
    if (vault.has(dirname(textFile(book.id, book.revision))))
        return;
    // The reply that was under way has been cached there since.
    vault.remove(bookFolder(book.id));
    throw new NarrativeError("not_found", `"${book.id}" was removed while it was being analysed.`, "Import it again.");
}
async function readOn(analysis, { progress }) {
    const { vault, book, horizon, model } = analysis;
    const done = settled(analysis);
    shareIdentities(analysis, done);
    await readSections({
        book,
        id: book.id,
        horizon,
        model,
        done,
        progress,
        castAt: (position, identities) => castAt(vault, book, position, identities),
        keep(section, all) {
            stopIfRemoved(analysis);
            saveSection(vault, book, section);
            shareIdentities(analysis, all);
        },
    });
}
/** Has the model take notes on all that is read and not yet paid for; `graphAt` then uses them. One run a book at a time. */
export async function analyseBook(analysis, watch) {
    do {
        watch.signal.throwIfAborted();
        const release = await waitForLock(analysis.vault, `analysis-${analysis.book.id}`, LOCK_POLL_MS);
        if (release)
            return readOn(analysis, watch).finally(release);
        watch.progress({ step: "Waiting for another analysis of this book" });
    } while (unpaidSections(analysis).length);
}
/**
 * A model's graph of a text that no vault holds, such as a tale or a synopsis. Its replies are cached, so a second call
 * costs nothing. Where the model refuses, the built-in analyser stands in, and `analyser` and `notice` say so.
 */
export async function analyseManuscript(book, model, progress) {
    const horizon = book.text.length;
    const sections = await readSections({
        book,
        horizon,
        model,
        done: [],
        progress,
        castAt: (position, identities) => castOf(book, position, identities),
    });
    return { graph: graphOf(book, horizon, sections), dropped: droppedIn(sections) };
}
