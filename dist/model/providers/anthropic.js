import { notAnApi, sdkFailure } from "../failures.js";
import { strictSchema } from "../strict-schema.js";
import { SDK_OPTIONS } from "./sdk-options.js";
const ENDINGS = {
    max_tokens: "cut_off",
    model_context_window_exceeded: "cut_off",
    refusal: "refused",
};
// Older models have no structured output, and newer ones limit how involved a schema may be.
const SCHEMA_REJECTED = /output.(config|format)|schema|structured|grammar/i;
async function openClient({ baseUrl, apiKey }) {
    const { default: Client } = await import("@anthropic-ai/sdk");
    // Given no key, the SDK would look for other credentials on the machine and send those.
    const key = apiKey || "none";
    // The SDK adds /v1 itself, and people who know the OpenAI form add it too.
    return new Client({ ...SDK_OPTIONS, apiKey: key, baseURL: baseUrl.replace(/\/v1\/?$/, "") });
}
async function outputConfig({ schema }) {
    const { transformJSONSchema } = await import("@anthropic-ai/sdk/lib/transform-json-schema");
    const strict = strictSchema(schema, "omitted");
    return strict && { format: { type: "json_schema", schema: transformJSONSchema(strict) } };
}
function completionOf(reply) {
    if (!Array.isArray(reply?.content))
        throw notAnApi();
    const { content, stop_reason: stop, usage } = reply;
    const cached = (usage?.cache_read_input_tokens ?? 0) + (usage?.cache_creation_input_tokens ?? 0);
    return {
        text: content.map((block) => (block.type === "text" ? block.text : "")).join(""),
        ending: (stop && ENDINGS[stop]) || "complete",
        inputTokens: (usage?.input_tokens ?? 0) + cached || undefined,
        outputTokens: usage?.output_tokens,
    };
}
export function anthropicProvider(endpoint) {
    let opening;
    const schemaless = new Set();
    async function send(request, signal, plain) {
        opening ??= openClient(endpoint);
        const client = await opening;
        const { purpose, system, messages, maxOutputTokens } = request;
        const config = plain ? undefined : await outputConfig(request);
        const body = { model: endpoint.model, system, messages, max_tokens: maxOutputTokens, output_config: config };
        try {
            const completion = completionOf(await client.messages.create(body, { signal }));
            if (plain)
                schemaless.add(purpose);
            return completion;
        }
        catch (error) {
            const failure = sdkFailure(error, endpoint.apiKey);
            if (config && failure.kind === "rejected" && SCHEMA_REJECTED.test(failure.message)) {
                return send(request, signal, true);
            }
            throw failure;
        }
    }
    return {
        name: `anthropic/${endpoint.model}`,
        place: new URL(endpoint.baseUrl).host,
        complete: (request, signal) => send(request, signal, schemaless.has(request.purpose)),
    };
}
