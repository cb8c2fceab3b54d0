import type { Static, TSchema } from "@sinclair/typebox";
import { type Prompt } from "./prompt.ts";
import type { CompletionRequest } from "./provider.ts";
import type { Reading } from "./reply.ts";
export interface Question<Schema extends TSchema = TSchema> {
    prompt: Prompt;
    /** An object schema. Its descriptions and limits are shown to the model. */
    schema: Schema;
    maxOutputTokens: number;
    /** What the call is for, in errors and the host's log. Default: the prompt's name. */
    purpose?: string;
    /** The id of the one book that this is about, so that the reply is kept, and removed, with it. */
    book?: string;
    /** For estimates. Default: half of `maxOutputTokens`. */
    expectedOutputTokens?: number;
    /** Returns why a well-formed reply will not do, or nothing if it will. It also sees cached replies: keep it pure. */
    accept?(reply: Static<Schema>): string | undefined;
}
export declare function requestFor({ prompt, schema, maxOutputTokens, purpose }: Question): CompletionRequest;
/** The same request, followed by the faulty reply and what is wrong with it. */
export declare function repairOf(request: CompletionRequest, reply: string, problem: string): CompletionRequest;
/** The same request after a cut-off reply: it asks for brevity, and leaves more room as well. */
export declare function brieferThan(request: CompletionRequest): CompletionRequest;
export declare function accepted<Schema extends TSchema>(question: Question<Schema>, reading: Reading<Static<Schema>>): Reading<Static<Schema>>;
/** Providers charge for the schema too. */
export declare function inputTokensOf({ system, messages, schema }: CompletionRequest): number;
