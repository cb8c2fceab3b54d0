import { messageOf, NarrativeError, systemCodeOf } from "../../errors.js";
import { clip } from "../../wording.js";
import { kindOf, withoutSecrets } from "../failures.js";
import { ProviderFailure } from "../provider.js";
import { responseFormat } from "../strict-schema.js";
export function hostFailure(error) {
    const status = error instanceof Error && "status" in error ? Number(error.status) || undefined : undefined;
    return { error: { message: messageOf(error), code: systemCodeOf(error), status } };
}
// The host gives no reason when its provider fails. After this many tries the schema is suspected, and left out.
const TRIES_WITH_SCHEMA = 2;
function classify({ message, code, status }) {
    const detail = clip(withoutSecrets(message), 200).replace(/\.$/, "");
    if (code === "LLM_COMPLETION_NOT_AUTHORIZED") {
        return new NarrativeError("forbidden", `OpenClaw does not let this plugin use that model (${detail}).`, "Leave model.name unset, or allow it under plugins.entries.narrative.llm (allowModelOverride, allowedModels).");
    }
    if (/no model configured|no api key|unknown model|auth lookup failed/i.test(message)) {
        return new NarrativeError("needs_model", `OpenClaw has no model that it can use (${detail}).`, 'Give the agent a model and its key with "openclaw configure".');
    }
    if (code === "LLM_COMPLETION_TIMEOUT")
        return new ProviderFailure("timeout", detail);
    return new ProviderFailure(kindOf(status, message) ?? "host", detail);
}
function completionOf({ text, stopReason, usage = {} }) {
    if (stopReason === "error" || stopReason === "aborted")
        throw new ProviderFailure("host", "no reason was given");
    // The host counts cached input apart, and gives zeros where its provider reported nothing.
    const input = (usage.inputTokens ?? 0) + (usage.cacheReadTokens ?? 0) + (usage.cacheWriteTokens ?? 0);
    return {
        text,
        ending: stopReason === "length" ? "cut_off" : "complete",
        inputTokens: input || undefined,
        outputTokens: usage.outputTokens || undefined,
        costUsd: usage.costUsd,
    };
}
export function hostProvider(host, model) {
    const schemaless = new Set();
    return {
        name: model ?? host.name,
        place: "OpenClaw",
        async complete({ purpose, system, messages, schema, maxOutputTokens }, signal, attempt) {
            const plain = attempt >= TRIES_WITH_SCHEMA || schemaless.has(purpose);
            const format = plain ? undefined : responseFormat(purpose, schema);
            const request = {
                purpose: `narrative.${purpose}`,
                systemPrompt: system,
                messages,
                maxTokens: maxOutputTokens,
                ...(format && { responseFormat: format }),
                ...(model && { model }),
            };
            const reply = await host.complete(request, signal).catch(hostFailure);
            if ("error" in reply)
                throw classify(reply.error);
            const completion = completionOf(reply);
            if (plain)
                schemaless.add(purpose);
            return completion;
        },
    };
}
