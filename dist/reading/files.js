import { formatNote } from "../vault/front-matter.js";
import { count, escapeMarkdown } from "../wording.js";
import { chaptersLabel } from "./chart.js";
import { inMind, ledgerOf } from "./ledger.js";
import { asMarkdown, reflectionSections } from "./pages.js";
import { fileIn, padded, saveSession } from "./session.js";
function writeJson({ vault, session }, name, value) {
    vault.write(fileIn(session, name), `${JSON.stringify(value, null, 2)}\n`);
}
/** A page for people. `upto` is how far into the book one must be for it to spoil nothing. */
export function writeNote({ vault, session }, name, upto, body) {
    const { book, revision, session_id } = session;
    vault.write(fileIn(session, name), formatNote({ data: { book, revision, upto, session: session_id }, body }));
}
function writeState(reading, steps) {
    const last = steps.at(-1);
    const ledger = ledgerOf(steps);
    const open = (kind) => inMind(ledger, kind).map(({ chunk, text }) => `[Chunk ${chunk}] ${text}`);
    writeJson(reading, "reading_state.json", {
        current_chunk: steps.length,
        short_term: steps.slice(-2).map(({ chunk, savedAt }) => ({ chunk_number: chunk, saved_at: savedAt })),
        long_term: {
            summary: last ? `[Chunk ${last.chunk}] ${last.memory.summary}` : "",
            key_characters: last?.memory.characters ?? [],
            key_themes: last?.memory.themes ?? [],
            unresolved_questions: open("question"),
            running_predictions: open("prediction"),
        },
    });
}
/** The files that a session has before its first chunk. The notes name no chapter, since titles tell what happens. */
export function publishPlan(reading) {
    const { vault, session } = reading;
    const rows = session.chunks.map(({ words, endsAt }, index) => `| ${index + 1} | ${words} | ${endsAt} |`);
    const notes = [
        `${count(rows.length, "chunk")} of about ${count(session.chunk_words, "word")}, without front and back matter.`,
        "",
        "| Chunk | Words | Ends with a |",
        "| --- | --- | --- |",
        ...rows,
    ];
    vault.write(fileIn(session, "chunking_notes.md"), `${notes.join("\n")}\n`);
    writeState(reading, []);
    reading.session = saveSession(vault, { ...session, status: "chunked" });
}
function writeAnnotations(reading, steps, about, position) {
    const remarks = steps.flatMap(({ chunk, annotations }) => annotations
        .filter((remark) => remark.chunk === about)
        .map(({ note }) => `After chunk ${chunk}: ${escapeMarkdown(note)}\n`));
    writeNote(reading, `annotations/${padded(about)}.md`, position, remarks.join("\n---\n\n"));
}
/** Writes the files of the last of `steps`, and then moves the session on. Doing it twice changes nothing. */
export function publishStep(reading, steps, step) {
    const { vault, book, session } = reading;
    const { chunk, start, end, tone, intensity, themes, connection } = step;
    const name = padded(chunk);
    vault.write(fileIn(session, `chunks/${name}.md`), book.text.slice(start, end));
    writeJson(reading, `chunks/${name}.meta.json`, {
        tone,
        intensity,
        themes,
        adjacent_relationship: connection,
        start,
        end,
    });
    const title = `## Chunk ${chunk} (${escapeMarkdown(chaptersLabel(...step.chapters))})`;
    const sections = asMarkdown(reflectionSections(step, ledgerOf(steps)), "###");
    writeNote(reading, `reflections/${name}.md`, end, `${title}\n\n${sections}`);
    for (const remark of step.annotations)
        writeAnnotations(reading, steps, remark.chunk, end);
    writeState(reading, steps);
    const status = chunk === session.total_chunks ? "read" : "chunked";
    reading.session = saveSession(vault, { ...session, current_chunk: chunk, status });
}
