import { renderPrompt, trusted } from "./prompt.js";
import { describeShape } from "./shape.js";
import { strictSchema } from "./strict-schema.js";
import { estimateTokens } from "./tokens.js";
export function requestFor({ prompt, schema, maxOutputTokens, purpose = prompt.name }) {
    const system = [
        `Task: ${purpose}`,
        prompt.system,
        prompt.mark && renderPrompt("data-notice", { mark: trusted(prompt.mark) }).system,
        renderPrompt("reply-shape", { shape: trusted(describeShape(schema)) }).system,
    ];
    const messages = [{ role: "user", content: prompt.user }];
    return { purpose, system: system.filter(Boolean).join("\n\n"), messages, schema, maxOutputTokens };
}
/** The same request, followed by the faulty reply and what is wrong with it. */
export function repairOf(request, reply, problem) {
    const messages = request.messages.concat(
    // Providers reject an empty turn.
    { role: "assistant", content: reply.trim().toWellFormed() || "(nothing)" }, { role: "user", content: renderPrompt("repair", { problem }).user });
    return { ...request, messages };
}
/** The same request after a cut-off reply: it asks for brevity, and leaves more room as well. */
export function brieferThan(request) {
    const system = `${request.system}\n\n${renderPrompt("briefer").system}`;
    return { ...request, system, maxOutputTokens: Math.ceil(request.maxOutputTokens * 1.5) };
}
export function accepted(question, reading) {
    const problem = "value" in reading ? question.accept?.(reading.value) : undefined;
    return problem ? { problem } : reading;
}
/** Providers charge for the schema too. */
export function inputTokensOf({ system, messages, schema }) {
    const texts = [system, ...messages.map(({ content }) => content), JSON.stringify(strictSchema(schema, "omitted"))];
    return estimateTokens(texts.join("\n"));
}
