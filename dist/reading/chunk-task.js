import { clip } from "../wording.js";
import { publishStep } from "./files.js";
import { inMind, ledgerOf } from "./ledger.js";
import { mindAtStart } from "./mind.js";
import { asText, reflectionSections } from "./pages.js";
import { ReflectionReply } from "./replies.js";
import { faultOf, stepFile, stepFrom } from "./step.js";
import { questionFor } from "./task.js";
const LONGEST_RECALLED = 6000;
const LONGEST_GUESS = 320;
/** A reflection as the reader sees it again. What it settled is in the ledger, and is left out. */
export function recalled(step) {
    const text = asText(reflectionSections({ ...step, settled: [] }, []));
    return { id: step.chunk, text: text.slice(0, LONGEST_RECALLED) };
}
function recollectionOf(steps, passage) {
    const memory = steps.at(-1)?.memory;
    const ledger = ledgerOf(steps);
    const item = ({ id, chunk, text }) => ({ id, text: `[Chunk ${chunk}] ${clip(text, LONGEST_GUESS)}` });
    return {
        memory: memory
            ? [memory.summary, "", "Characters:", ...memory.characters, "", "Themes:", ...memory.themes].join("\n")
            : "",
        open: [...inMind(ledger, "prediction", passage), ...inMind(ledger, "question", passage)].map(item),
        recent: steps.slice(-2).map(recalled),
    };
}
export function chunkQuestion(reading, number, chunk, recollection) {
    const values = { ...recollection, mind: mindAtStart(reading), chunk, number, total: reading.session.total_chunks };
    return questionFor(reading, "chunk", values, {
        schema: ReflectionReply,
        maxOutputTokens: 5000,
        expectedOutputTokens: 2000,
    });
}
/** Reading the chunk after `earlier`, which lies at `span`. */
export function chunkTask(reading, earlier, span) {
    const number = earlier.length + 1;
    const passage = reading.book.text.slice(span.start, span.end).trim();
    return {
        id: `chunk-${number}`,
        position: span.end,
        question: {
            ...chunkQuestion(reading, number, passage, recollectionOf(earlier, passage)),
            accept: (reply) => faultOf(stepFrom(reading, earlier, span, reply), earlier),
        },
        save(reply, signature) {
            const step = { ...stepFrom(reading, earlier, span, reply), ...signature };
            reading.vault.writeJson(stepFile(reading.session, number), step);
            publishStep(reading, [...earlier, step], step);
        },
    };
}
