import { sha256 } from "../common/hash.js";
import { hostedEmbedder } from "./embedder.js";
const DEFAULT_MODEL = "text-embedding-3-small";
const DEFAULT_URL = "https://api.openai.com/v1";
/** Someone is waiting for a query, and words alone give a fair answer. */
const PATIENCE = { query: { timeout: 10_000, maxRetries: 0 }, document: { timeout: 120_000, maxRetries: 2 } };
/** A server's own message can repeat the key or the text, so only the kind of failure is told. */
function describe(error, sdk) {
    if (error instanceof sdk.APIConnectionTimeoutError)
        return "it did not answer in time";
    if (error instanceof sdk.APIConnectionError)
        return "it cannot be reached";
    if (error instanceof sdk.AuthenticationError)
        return "it refused the key";
    return error instanceof sdk.APIError && error.status ? `HTTP ${error.status}` : "its reply cannot be read";
}
/** Any endpoint that speaks OpenAI's `/embeddings`. */
export function openAiEmbedder({ name = DEFAULT_MODEL, baseUrl, apiKey }) {
    const baseURL = baseUrl ?? DEFAULT_URL;
    // An address can hold a token.
    const place = sha256(baseURL.replace(/\/+$/, ""), 12);
    return hostedEmbedder(`openai:${name}:${place}`, async (input, kind, signal) => {
        const key = apiKey || process.env.OPENAI_API_KEY;
        if (!key && !baseUrl)
            throw new Error("there is no apiKey, and OPENAI_API_KEY is not set");
        const { default: sdk } = await import("openai");
        try {
            // Local servers need no key, but the SDK insists on one; and not all of them can send base64.
            const client = new sdk({ apiKey: key || "none", baseURL, logLevel: "off", ...PATIENCE[kind] });
            const { data } = await client.embeddings.create({ model: name, input, encoding_format: "float" }, { signal });
            return data.toSorted((a, b) => a.index - b.index).map((item) => item.embedding);
        }
        catch (error) {
            throw new Error(describe(error, sdk));
        }
    });
}
