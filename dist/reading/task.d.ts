import type { Static, TSchema } from "@sinclair/typebox";
import { type PromptValues } from "../model/prompt.ts";
import type { Question } from "../model/question.ts";
import type { Reading } from "./session.ts";
import type { Signature } from "./step.ts";
/** One piece of a session's work. The plugin's model and an agent are given the same ones. */
export interface Task<Schema extends TSchema = TSchema> {
    /** Such as `chunk-3` or `synthesis`. */
    id: string;
    /** How far into the book it shows. */
    position: number;
    question: Question<Schema>;
    save(reply: Static<Schema>, signature: Signature): void | Promise<void>;
}
/** A question from prompts/read-NAME.md, in the session's lens. */
export declare function questionFor<Schema extends TSchema>({ session }: Reading, name: string, values: PromptValues, rest: Omit<Question<Schema>, "prompt">): Question<Schema>;
