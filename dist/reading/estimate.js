import { chunkQuestion } from "./chunk-task.js";
import { lessonOf, mindAtStart, readMind } from "./mind.js";
import { mindQuestion } from "./mind-task.js";
import { BATCH_SIZE, condensingQuestion, MOST_NOTE_CHARACTERS, synthesisFile, synthesisQuestion } from "./synthesis.js";
/** The usual length, in characters, of what the model has yet to write. */
const USUAL = { reflection: 3500, memory: 3500, guess: 130, condensed: 3000, entry: 330, synthesis: 6000 };
const USUAL_OPEN_GUESSES = 20;
const USUAL_ENTRIES = 40;
const filler = (length) => "x".repeat(length);
const fillers = (number, length) => Array.from({ length: number }, (_, id) => ({ id, text: filler(length) }));
function* chunkQuestions(reading) {
    const { chunks, current_chunk: done } = reading.session;
    for (const [index, { start, end }] of chunks.entries().drop(done)) {
        yield chunkQuestion(reading, index + 1, reading.book.text.slice(start, end), {
            memory: filler(index ? USUAL.memory : 0),
            open: fillers(Math.min(USUAL_OPEN_GUESSES, 3 * index), USUAL.guess),
            recent: fillers(Math.min(2, index), USUAL.reflection),
        });
    }
}
function* synthesisQuestions(reading) {
    let notes = reading.session.total_chunks;
    const ledger = filler(Math.min(USUAL_ENTRIES, 4 * notes) * USUAL.entry);
    let length = USUAL.reflection;
    while (notes * length > MOST_NOTE_CHARACTERS) {
        const batches = Math.ceil(notes / BATCH_SIZE);
        yield* Array(batches).fill(condensingQuestion(reading, fillers(Math.round(notes / batches), length)));
        notes = batches;
        length = USUAL.condensed;
    }
    yield synthesisQuestion(reading, fillers(notes, length), ledger);
}
/** What the rest of a session would cost. Each prompt depends on replies to come, so stand-ins take their place. */
export function estimateReading(reading, model) {
    const { vault, book, session } = reading;
    const revisesMind = session.status !== "complete" && session.mind && !lessonOf(readMind(vault, session.mind), book);
    return model.estimate([
        ...chunkQuestions(reading),
        ...(vault.has(synthesisFile(session)) ? [] : synthesisQuestions(reading)),
        ...(revisesMind
            ? [mindQuestion(reading, mindAtStart(reading), filler(USUAL.memory), filler(USUAL.synthesis))]
            : []),
    ]);
}
