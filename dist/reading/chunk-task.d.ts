import type { Span } from "../book/book.ts";
import type { Item } from "../model/prompt.ts";
import type { Question } from "../model/question.ts";
import { ReflectionReply } from "./replies.ts";
import type { Reading } from "./session.ts";
import { type Step } from "./step.ts";
import { type Task } from "./task.ts";
/** All that the reader keeps of the earlier chunks. */
interface Recollection {
    memory: string;
    open: Item[];
    recent: Item[];
}
/** A reflection as the reader sees it again. What it settled is in the ledger, and is left out. */
export declare function recalled(step: Step): Item;
export declare function chunkQuestion(reading: Reading, number: number, chunk: string, recollection: Recollection): Question<typeof ReflectionReply>;
/** Reading the chunk after `earlier`, which lies at `span`. */
export declare function chunkTask(reading: Reading, earlier: readonly Step[], span: Span): Task<typeof ReflectionReply>;
export {};
