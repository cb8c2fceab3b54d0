import { basename } from "node:path";
import { movedPosition } from "../../book/moved-position.js";
import { NarrativeError } from "../../errors.js";
import { skillText } from "../../reading/earlier-skill.js";
import { ledgerOf, scoreOf } from "../../reading/ledger.js";
import { padded, sessionFolder } from "../../reading/session.js";
import { readSteps } from "../../reading/step.js";
import { synthesisFile, synthesisMarkdown } from "../../reading/synthesis.js";
import { recogniserOf, telltalesOf } from "../../reading/telltales.js";
import { findBook, listBooks, loadBook, openBook, readText } from "../../vault/books.js";
import { count } from "../../wording.js";
import { horizonOf } from "../view.js";
export function summarizeSession({ vault }, session, job) {
    const { session_id, book, lens, mind, status, current_chunk: chunksRead, total_chunks: chunks } = session;
    const where = { createdAt: session.created_at, path: vault.path(sessionFolder(session)), job: job ?? null };
    return {
        session: session_id,
        book,
        title: findBook(vault, book).title,
        lens,
        mind,
        status,
        chunksRead,
        chunks,
        ...where,
    };
}
export function summarizeSkillSession(found) {
    const { id, title, lens, status, chunksRead, chunks, createdAt, folder } = found;
    return {
        session: id,
        book: null,
        title,
        lens,
        mind: null,
        status,
        chunksRead,
        chunks,
        createdAt,
        path: folder,
        job: null,
    };
}
function checkChunkRead(chunk, chunksRead) {
    if (!chunk || chunk <= chunksRead)
        return;
    const reason = `Chunk ${chunk} has no reflection; ${count(chunksRead, "chunk has", "chunks have")} been read.`;
    throw new NarrativeError("not_found", reason, "Ask for an earlier one.");
}
/** The session as far as this reader may see it. A reflection is in view once its whole chunk is. */
export function reportOn(context, session, asked, job) {
    const { vault } = context;
    const book = openBook(vault, session.book);
    const horizon = horizonOf(context, book, asked);
    const text = book.revision === session.revision ? book.text : readText(vault, book.id, session.revision);
    const position = horizon.whole ? Infinity : movedPosition(book.text, text, horizon.position);
    // A bookmark on a chunk's last word has not passed the blank line after it.
    const inView = session.chunks.filter(({ start, end }) => start + text.slice(start, end).trimEnd().length <= position);
    const steps = readSteps(vault, session, Math.min(session.current_chunk, inView.length));
    checkChunkRead(asked.chunk, session.current_chunk);
    const synthesisParts = steps.length === session.total_chunks ? vault.readJson(synthesisFile(session)) : undefined;
    const ledger = ledgerOf(steps);
    return {
        ...summarizeSession(context, session, job),
        horizon,
        synthesis: synthesisParts ? synthesisMarkdown(book.title, session, steps, synthesisParts) : null,
        synthesisParts: synthesisParts ?? null,
        reflection: steps[(asked.chunk ?? steps.length) - 1] ?? null,
        ledger,
        score: scoreOf(ledger),
        engagement: steps.map(({ chunk, chapters, engagement }) => ({ chunk, chapters, engagement })),
    };
}
/** The skill kept no positions, so its pages are all withheld from a reader who is part-way through that text. */
function wouldSpoil(context, found, asked) {
    if (asked.upto !== undefined)
        return String(asked.upto).trim().toLowerCase() !== "end";
    const { vault } = context;
    const telltales = telltalesOf(skillText(found));
    return listBooks(vault).some((record) => {
        const book = loadBook(vault, record);
        if (horizonOf(context, book, asked).whole)
            return false;
        return basename(record.source) === found.title || recogniserOf(book.text)(telltales);
    });
}
/** The synthesis of one of the skill's sessions as it was written, else the reflection asked for or its latest. */
export function skillPage(context, found, asked) {
    if (wouldSpoil(context, found, asked))
        return { page: null, withheld: true };
    checkChunkRead(asked.chunk, found.chunksRead);
    const synthesis = asked.chunk ? undefined : found.read("output/synthesis.md");
    return {
        page: synthesis ?? found.read(`reflections/${padded(asked.chunk ?? found.chunksRead)}.md`) ?? null,
        withheld: false,
    };
}
