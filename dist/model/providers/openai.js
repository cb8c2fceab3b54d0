import { kindOf, notAnApi, sdkFailure, withoutSecrets } from "../failures.js";
import { ProviderFailure } from "../provider.js";
import { responseFormat } from "../strict-schema.js";
import { SDK_OPTIONS } from "./sdk-options.js";
const NEWEST = { limit: "max_completion_tokens", format: "json_schema" };
function plainer(dialect, { kind, message }) {
    if (kind !== "rejected" && kind !== "server")
        return undefined;
    if (dialect.limit !== "max_tokens" && message.includes(dialect.limit))
        return { ...dialect, limit: "max_tokens" };
    if (dialect.format === "none" || !/response.?format|schema|json.(object|mode)|structured/i.test(message)) {
        return undefined;
    }
    return { ...dialect, format: dialect.format === "json_schema" ? "json_object" : "none" };
}
function bodyOf(model, request, dialect) {
    const strict = dialect.format === "json_schema" ? responseFormat(request.purpose, request.schema) : undefined;
    return {
        model,
        messages: [{ role: "system", content: request.system }, ...request.messages],
        [dialect.limit]: request.maxOutputTokens,
        ...(dialect.format !== "none" && { response_format: strict ?? { type: "json_object" } }),
    };
}
function completionOf(reply, apiKey) {
    if (reply?.error) {
        const detail = withoutSecrets(reply.error.message ?? "an error with no message", apiKey);
        throw new ProviderFailure(kindOf(Number(reply.error.code) || undefined, detail) ?? "server", detail);
    }
    if (!Array.isArray(reply?.choices))
        throw notAnApi();
    const { message, finish_reason: finish } = reply.choices[0] ?? {};
    if (String(finish) === "error" || !(message || finish))
        throw new ProviderFailure("server", "the reply broke off");
    const { prompt_tokens: input = 0, completion_tokens: output = 0, total_tokens: total = 0, cost } = reply.usage ?? {};
    const whole = finish === "length" ? "cut_off" : "complete";
    return {
        text: message?.refusal || (typeof message?.content === "string" ? message.content : ""),
        ending: message?.refusal || finish?.startsWith("content_filter") ? "refused" : whole,
        inputTokens: input || undefined,
        // Gemini counts thinking in the total only.
        outputTokens: Math.max(output, total - input) || undefined,
        costUsd: typeof cost === "number" ? cost : undefined,
    };
}
async function openClient({ baseUrl, apiKey }) {
    const { default: Client } = await import("openai");
    // The SDK insists on a key, so an endpoint with none gets a stand-in whose header is never sent.
    const access = apiKey ? { apiKey } : { apiKey: "none", defaultHeaders: { authorization: null } };
    return new Client({ ...SDK_OPTIONS, ...access, baseURL: baseUrl, adminAPIKey: null });
}
export function openaiProvider(endpoint) {
    let opening;
    // By purpose, since an endpoint may take one schema and reject another.
    const dialects = new Map();
    async function send(request, signal, dialect) {
        opening ??= openClient(endpoint);
        const client = await opening;
        try {
            const reply = await client.chat.completions.create(bodyOf(endpoint.model, request, dialect), { signal });
            const completion = completionOf(reply, endpoint.apiKey);
            dialects.set(request.purpose, dialect);
            return completion;
        }
        catch (error) {
            const failure = sdkFailure(error, endpoint.apiKey);
            const next = plainer(dialect, failure);
            if (next)
                return send(request, signal, next);
            throw failure;
        }
    }
    return {
        name: `openai/${endpoint.model}`,
        place: new URL(endpoint.baseUrl).host,
        complete: (request, signal) => send(request, signal, dialects.get(request.purpose) ?? NEWEST),
    };
}
