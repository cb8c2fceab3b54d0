import type { Static, TSchema } from "@sinclair/typebox";
import { type Prompt, renderPrompt, trusted } from "./prompt.ts";
import type { CompletionRequest } from "./provider.ts";
import type { Reading } from "./reply.ts";
import { describeShape } from "./shape.ts";
import { strictSchema } from "./strict-schema.ts";
import { estimateTokens } from "./tokens.ts";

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

export function requestFor({ prompt, schema, maxOutputTokens, purpose = prompt.name }: Question): CompletionRequest {
  const system = [
    `Task: ${purpose}`,
    prompt.system,
    prompt.mark && renderPrompt("data-notice", { mark: trusted(prompt.mark) }).system,
    renderPrompt("reply-shape", { shape: trusted(describeShape(schema)) }).system,
  ];
  const messages = [{ role: "user" as const, content: prompt.user }];
  return { purpose, system: system.filter(Boolean).join("\n\n"), messages, schema, maxOutputTokens };
}

/** The same request, followed by the faulty reply and what is wrong with it. */
export function repairOf(request: CompletionRequest, reply: string, problem: string): CompletionRequest {
  const messages = request.messages.concat(
    // Providers reject an empty turn.
    { role: "assistant", content: reply.trim().toWellFormed() || "(nothing)" },
    { role: "user", content: renderPrompt("repair", { problem }).user },
  );
  return { ...request, messages };
}

/** The same request after a cut-off reply: it asks for brevity, and leaves more room as well. */
export function brieferThan(request: CompletionRequest): CompletionRequest {
  const system = `${request.system}\n\n${renderPrompt("briefer").system}`;
  return { ...request, system, maxOutputTokens: Math.ceil(request.maxOutputTokens * 1.5) };
}

export function accepted<Schema extends TSchema>(
  question: Question<Schema>,
  reading: Reading<Static<Schema>>,
): Reading<Static<Schema>> {
  const problem = "value" in reading ? question.accept?.(reading.value) : undefined;
  return problem ? { problem } : reading;
}

/** Providers charge for the schema too. */
export function inputTokensOf({ system, messages, schema }: CompletionRequest): number {
  const texts = [system, ...messages.map(({ content }) => content), JSON.stringify(strictSchema(schema, "omitted"))];
  return estimateTokens(texts.join("\n"));
}
