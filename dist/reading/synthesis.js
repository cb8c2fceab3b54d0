import { count, escapeMarkdown } from "../wording.js";
import { recalled } from "./chunk-task.js";
import { writeNote } from "./files.js";
import { Grounding } from "./grounding.js";
import { ledgerOf, mostTelling, scoreOf } from "./ledger.js";
import { asMarkdown, describeEntry, describeScore, engagementSection, ledgerSection, synthesisSections, } from "./pages.js";
import { CondensedReply, SynthesisReply } from "./replies.js";
import { fileIn, padded } from "./session.js";
import { emptinessOf } from "./step.js";
import { questionFor } from "./task.js";
export const MOST_NOTE_CHARACTERS = 80_000;
export const BATCH_SIZE = 8;
const ENTRIES_SHOWN = 40;
export const synthesisFile = (session) => fileIn(session, "output/synthesis.json");
const itemOf = ({ from, to, text }) => ({ id: from === to ? from : `${from}-${to}`, text });
export function groundingInWhole({ book, session }) {
    return new Grounding(book, [{ start: session.chunks[0]?.start ?? 0, end: endOfStory(session) }]);
}
export const endOfStory = (session) => session.chunks.at(-1)?.end ?? 0;
export function condensingQuestion(reading, reflections) {
    const limits = { maxOutputTokens: 2000, expectedOutputTokens: 700 };
    return questionFor(reading, "condense", { reflections }, { schema: CondensedReply, ...limits, accept: emptinessOf });
}
function batchesOf(notes) {
    const batches = Math.ceil(notes.length / BATCH_SIZE);
    const edge = (batch) => Math.round((batch * notes.length) / batches);
    return Array.from({ length: batches }, (_, batch) => notes.slice(edge(batch), edge(batch + 1)));
}
/** Notes short enough for one prompt, or else the next batch that has to be condensed. */
function condensed(reading, notes) {
    if (notes.reduce((length, { text }) => length + text.length, 0) <= MOST_NOTE_CHARACTERS)
        return notes;
    const { vault, session } = reading;
    const shorter = [];
    for (const batch of batchesOf(notes)) {
        const [from, to] = [batch[0]?.from ?? 0, batch.at(-1)?.to ?? 0];
        const file = fileIn(session, `output/condensed/${padded(from)}-${padded(to)}.txt`);
        const text = vault.readText(file);
        if (text === undefined) {
            return {
                id: `condense-${from}-${to}`,
                position: endOfStory(session),
                question: condensingQuestion(reading, batch.map(itemOf)),
                // Its quotations are located when the synthesis takes them up.
                save: (reply) => void vault.write(file, reply.notes),
            };
        }
        shorter.push({ from, to, text: text.slice(0, CondensedReply.properties.notes.maxLength) });
    }
    return condensed(reading, shorter);
}
export function synthesisQuestion(reading, reflections, ledger) {
    const values = { reflections, ledger, total: reading.session.total_chunks };
    return questionFor(reading, "synthesis", values, {
        schema: SynthesisReply,
        maxOutputTokens: 5000,
        expectedOutputTokens: 1600,
    });
}
function grounded(reading, reply) {
    const grounding = groundingInWhole(reading);
    return {
        arc: grounding.prose(reply.arc),
        predictions: grounding.prose(reply.predictions),
        craft: grounding.prose(reply.craft),
        lingering: grounding.prose(reply.lingering),
        assessment: grounding.prose(reply.assessment),
    };
}
export function synthesisMarkdown(title, session, steps, synthesis) {
    const ledger = ledgerOf(steps);
    const about = `Read in ${count(steps.length, "chunk")}. Lens: ${session.lens ?? "none"}.`;
    const sections = [...synthesisSections(synthesis), ledgerSection(ledger, scoreOf(ledger)), engagementSection(steps)];
    return `# ${escapeMarkdown(title)}: a first reading\n\n${escapeMarkdown(about)}\n\n${asMarkdown(sections, "##")}`;
}
/** The next piece of work towards the synthesis of a book that has been read. */
export function synthesisTask(reading, steps) {
    const { vault, book, session } = reading;
    const notes = condensed(reading, steps.map((step) => ({ from: step.chunk, to: step.chunk, text: recalled(step).text })));
    if (!Array.isArray(notes))
        return notes;
    const ledger = ledgerOf(steps);
    const digest = [describeScore(scoreOf(ledger)), ...mostTelling(ledger, ENTRIES_SHOWN).map(describeEntry)].join("\n");
    const task = {
        id: "synthesis",
        position: endOfStory(session),
        question: {
            ...synthesisQuestion(reading, notes.map(itemOf), digest),
            accept: (reply) => emptinessOf(grounded(reading, reply)),
        },
        save(reply) {
            const synthesis = { ...reply, ...grounded(reading, reply) };
            writeNote(reading, "output/synthesis.md", task.position, synthesisMarkdown(book.title, session, steps, synthesis));
            vault.writeJson(synthesisFile(session), synthesis);
        },
    };
    return task;
}
