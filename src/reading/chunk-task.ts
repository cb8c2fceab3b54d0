import type { Span } from "../book/book.ts";
import type { Item } from "../model/prompt.ts";
import type { Question } from "../model/question.ts";
import { clip } from "../wording.ts";
import { publishStep } from "./files.ts";
import { type Entry, inMind, ledgerOf } from "./ledger.ts";
import { mindAtStart } from "./mind.ts";
import { asText, reflectionSections } from "./pages.ts";
import { ReflectionReply } from "./replies.ts";
import type { Reading } from "./session.ts";
import { faultOf, type Step, stepFile, stepFrom } from "./step.ts";
import { questionFor, type Task } from "./task.ts";

const LONGEST_RECALLED = 6000;
const LONGEST_GUESS = 320;

/** All that the reader keeps of the earlier chunks. */
interface Recollection {
  memory: string;
  open: Item[];
  recent: Item[];
}

/** A reflection as the reader sees it again. What it settled is in the ledger, and is left out. */
export function recalled(step: Step): Item {
  const text = asText(reflectionSections({ ...step, settled: [] }, []));
  return { id: step.chunk, text: text.slice(0, LONGEST_RECALLED) };
}

function recollectionOf(steps: readonly Step[], passage: string): Recollection {
  const memory = steps.at(-1)?.memory;
  const ledger = ledgerOf(steps);
  const item = ({ id, chunk, text }: Entry): Item => ({ id, text: `[Chunk ${chunk}] ${clip(text, LONGEST_GUESS)}` });
  return {
    memory: memory
      ? [memory.summary, "", "Characters:", ...memory.characters, "", "Themes:", ...memory.themes].join("\n")
      : "",
    open: [...inMind(ledger, "prediction", passage), ...inMind(ledger, "question", passage)].map(item),
    recent: steps.slice(-2).map(recalled),
  };
}

export function chunkQuestion(
  reading: Reading,
  number: number,
  chunk: string,
  recollection: Recollection,
): Question<typeof ReflectionReply> {
  const values = { ...recollection, mind: mindAtStart(reading), chunk, number, total: reading.session.total_chunks };
  return questionFor(reading, "chunk", values, {
    schema: ReflectionReply,
    maxOutputTokens: 5000,
    expectedOutputTokens: 2000,
  });
}

/** Reading the chunk after `earlier`, which lies at `span`. */
export function chunkTask(reading: Reading, earlier: readonly Step[], span: Span): Task<typeof ReflectionReply> {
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
