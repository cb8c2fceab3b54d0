import type { Question } from "../model/question.ts";
import { MindReply, type SynthesisReply } from "./replies.ts";
import type { Reading } from "./session.ts";
import { type Step } from "./step.ts";
import { type Task } from "./task.ts";
export declare function mindQuestion(reading: Reading, mind: string, memory: string, synthesis: string): Question<typeof MindReply>;
/** Revising the session's mind; nothing when it has none, or when the mind knows this book already. */
export declare function mindTask(reading: Reading, last: Step, synthesis: SynthesisReply): Task<typeof MindReply> | undefined;
