import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../errors.js";
export const MODEL_DEFAULTS = { concurrency: 4, timeoutSeconds: 240, retries: 4 };
const PricesSchema = Type.Object({
    input: Type.Number({ minimum: 0, title: "Input price", description: "US dollars for a million input tokens." }),
    output: Type.Number({ minimum: 0, title: "Output price", description: "US dollars for a million output tokens." }),
}, {
    additionalProperties: false,
    title: "Prices",
    description: "US dollars a million tokens, for estimates and for providers that report no cost.",
});
const ModelChoiceSchema = Type.Object({
    provider: Type.Union([Type.Literal("host"), Type.Literal("openai"), Type.Literal("anthropic")], {
        title: "Provider",
        description: "host is OpenClaw's own model; openai also serves any compatible endpoint.",
    }),
    name: Type.Optional(Type.String({
        minLength: 1,
        title: "Model name",
        description: "The model's name at its provider. Needed for openai and anthropic.",
    })),
    apiKey: Type.Optional(Type.String({ title: "API key", description: "Default: OPENAI_API_KEY or ANTHROPIC_API_KEY." })),
    baseUrl: Type.Optional(Type.String({
        minLength: 1,
        title: "Address",
        description: "A compatible endpoint. Default: OPENAI_BASE_URL or ANTHROPIC_BASE_URL, else the provider's own.",
    })),
    prices: Type.Optional(PricesSchema),
    concurrency: Type.Optional(Type.Integer({
        minimum: 1,
        maximum: 64,
        title: "Calls at once",
        description: `The most calls under way at one time. Default: ${MODEL_DEFAULTS.concurrency}.`,
    })),
    timeoutSeconds: Type.Optional(Type.Number({
        exclusiveMinimum: 0,
        maximum: 3600,
        title: "Timeout",
        description: `Seconds to wait for one reply. Default: ${MODEL_DEFAULTS.timeoutSeconds}.`,
    })),
    retries: Type.Optional(Type.Integer({
        minimum: 0,
        maximum: 10,
        title: "Retries",
        description: `Further tries after a rate limit or a server fault. Default: ${MODEL_DEFAULTS.retries}.`,
    })),
}, { additionalProperties: false });
export const ModelSettingSchema = Type.Union([Type.Literal("none"), ModelChoiceSchema], {
    title: "Model",
    description: '"none", or an object with provider (host, openai or anthropic) and any of name, apiKey, baseUrl, prices, concurrency, timeoutSeconds and retries.',
});
export const BudgetSchema = Type.Object({
    tokens: Type.Optional(Type.Integer({ minimum: 0, title: "Tokens", description: "The most tokens, in and out, that one run may use." })),
    usd: Type.Optional(Type.Number({ minimum: 0, title: "US dollars", description: "The most US dollars that one run may spend." })),
}, {
    additionalProperties: false,
    title: "Budget",
    description: "The most that one run may spend: tokens, usd or both.",
});
const COMPATIBLE_SERVICES = new Map([
    ["gemini", { baseUrl: "https://generativelanguage.googleapis.com/v1beta/openai", keyVariable: "GEMINI_API_KEY" }],
    ["openrouter", { baseUrl: "https://openrouter.ai/api/v1", keyVariable: "OPENROUTER_API_KEY" }],
    ["ollama", { baseUrl: "http://127.0.0.1:11434/v1" }],
]);
function pricesFrom(text) {
    if (!text?.trim())
        return {};
    const [, input, output] = /^\s*(\d*\.?\d+)\s*\/\s*(\d*\.?\d+)\s*$/.exec(text) ?? [];
    if (input && output)
        return { prices: { input: Number(input), output: Number(output) } };
    throw new NarrativeError("invalid_input", "NARRATIVE_PRICES is not two numbers.", "Give US dollars a million tokens as INPUT/OUTPUT, such as 3/15.");
}
/** Only NARRATIVE_MODEL chooses a model: a key that merely lies in the environment never starts any spending. */
export function modelFromEnvironment(environment = process.env) {
    const choice = environment.NARRATIVE_MODEL?.trim();
    if (!choice || choice === "none")
        return "none";
    const [, provider = "", name] = /^([^/]+)\/(.+)$/.exec(choice) ?? [];
    const prices = pricesFrom(environment.NARRATIVE_PRICES);
    if (provider === "openai" || provider === "anthropic")
        return { provider, name, ...prices };
    const service = COMPATIBLE_SERVICES.get(provider);
    if (!service) {
        throw new NarrativeError("invalid_input", "NARRATIVE_MODEL is not of the form PROVIDER/NAME.", "Start it with openai/, anthropic/, gemini/, openrouter/ or ollama/, or set it to none.");
    }
    // An empty key, unlike a missing one, keeps OPENAI_API_KEY from being sent to another company.
    const apiKey = (service.keyVariable && environment[service.keyVariable]) ?? "";
    return { provider: "openai", name, baseUrl: service.baseUrl, apiKey, ...prices };
}
/** `what` starts the sentence: "Reading a book". */
export function needsModel(what) {
    return new NarrativeError("needs_model", `${what} needs a model, and none is set.`, "In OpenClaw, give the agent a model and leave plugins.entries.narrative.config.model unset; on the command line, set NARRATIVE_MODEL to openai/NAME or anthropic/NAME, with its API key; in the library, pass model: { provider, name, apiKey } to openNarrative.");
}
