import type { Item } from "../model/prompt.ts";
import type { Question } from "../model/question.ts";
import { Grounding } from "./grounding.ts";
import { CondensedReply, SynthesisReply } from "./replies.ts";
import { type Reading, type Session } from "./session.ts";
import { type Step } from "./step.ts";
import { type Task } from "./task.ts";
export declare const MOST_NOTE_CHARACTERS = 80000;
export declare const BATCH_SIZE = 8;
export declare const synthesisFile: (session: Session) => string;
export declare function groundingInWhole({ book, session }: Reading): Grounding;
export declare const endOfStory: (session: Session) => number;
export declare function condensingQuestion(reading: Reading, reflections: Item[]): Question<typeof CondensedReply>;
export declare function synthesisQuestion(reading: Reading, reflections: Item[], ledger: string): Question<typeof SynthesisReply>;
export declare function synthesisMarkdown(title: string, session: Session, steps: readonly Step[], synthesis: SynthesisReply): string;
/** The next piece of work towards the synthesis of a book that has been read. */
export declare function synthesisTask(reading: Reading, steps: readonly Step[]): Task;
