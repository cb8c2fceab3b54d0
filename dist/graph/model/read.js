import { trimSpan } from "../../book/segments.js";
import { NarrativeError } from "../../errors.js";
import { PieceTooLarge, UnusableReply } from "../../model/failures.js";
import { halveSpan } from "../../model/pieces.js";
import { briefingFor, questionFor } from "./briefing.js";
import { identitiesIn, readBy } from "./notes.js";
import { sectionsDue } from "./plan.js";
import { notesFrom } from "./verify.js";
/** After so many, the fault is the model's and not the text's, and going on would only cost money. */
const MOST_SKIPPED_IN_A_ROW = 3;
/** Why this text is beyond the model; nothing for a fault that would stop any other section too. */
function reasonToSkip(error) {
    if (!(error instanceof NarrativeError))
        return undefined;
    if (error.code === "model_refused")
        return "refused";
    return error instanceof PieceTooLarge || error instanceof UnusableReply ? "failed" : undefined;
}
/** One section, or its parts where the model needs less at a time. `sections` is read anew for each. */
async function* readSection(assignment, span, sections) {
    const { book, id, model, castAt } = assignment;
    const briefings = new Map();
    const briefingOf = (piece) => {
        const briefing = briefings.get(piece) ?? briefingFor(book, piece, castAt(piece.end, identitiesIn(book, sections)), sections);
        briefings.set(piece, briefing);
        return briefing;
    };
    const replies = model.askInPieces(span, {
        question: (piece) => questionFor(book, briefingOf(piece), id),
        divide: (piece) => halveSpan(book.text, piece).map((half) => trimSpan(book.text, half)),
    });
    let { start } = span;
    try {
        for await (const { piece, reply } of replies) {
            yield { ...piece, model: model.name, ...notesFrom(book, briefingOf(piece), reply) };
            start = piece.end;
        }
    }
    catch (error) {
        const skipped = reasonToSkip(error);
        if (!skipped)
            throw error;
        yield { ...trimSpan(book.text, { start, end: span.end }), model: model.name, skipped };
    }
}
function keepsFailing({ name }) {
    return new NarrativeError("model_failed", `${name} refused or failed ${MOST_SKIPPED_IN_A_ROW} sections in a row.`, "Choose another model, or run it again to go on after them.");
}
/** Asks about every section that is due, in reading order, and returns them with those done before. */
export async function readSections(assignment) {
    const { book, horizon, model, done, keep, progress } = assignment;
    const sections = [...done];
    const due = sectionsDue(book, horizon, done);
    const before = readBy(horizon, done).length;
    let skippedInARow = 0;
    for (const [index, span] of due.entries()) {
        if (skippedInARow >= MOST_SKIPPED_IN_A_ROW)
            throw keepsFailing(model);
        progress?.({ step: "Analysing sections", done: before + index, total: before + due.length });
        for await (const section of readSection(assignment, span, sections)) {
            sections.push(section);
            sections.sort((a, b) => a.start - b.start);
            keep?.(section, sections);
            skippedInARow = section.skipped ? skippedInARow + 1 : 0;
        }
    }
    return sections;
}
