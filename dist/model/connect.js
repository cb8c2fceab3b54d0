import { NarrativeError } from "../errors.js";
import { Connection } from "./connection.js";
import { anthropicProvider } from "./providers/anthropic.js";
import { hostProvider } from "./providers/host.js";
import { openaiProvider } from "./providers/openai.js";
const SERVICES = {
    openai: { create: openaiProvider, variables: "OPENAI", home: "https://api.openai.com/v1" },
    anthropic: { create: anthropicProvider, variables: "ANTHROPIC", home: "https://api.anthropic.com" },
};
const invalid = (reason, remedy) => new NarrativeError("invalid_input", reason, remedy);
/** The address and the key are never repeated in an error, since either may be a secret. */
function checked(endpoint) {
    const url = URL.parse(endpoint.baseUrl);
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
        throw invalid("The model's baseUrl is not a plain web address.", "Start it with https:// or http://, and give any key as apiKey.");
    }
    if (/[^ -~]/.test(endpoint.apiKey)) {
        throw invalid("The model's API key holds a character that no key has.", "Copy the key again, on one line.");
    }
    return endpoint;
}
function sdkProvider(kind, choice, environment) {
    const { create, variables, home } = SERVICES[kind];
    if (!choice.name)
        throw invalid(`The ${kind} provider needs a model's name.`, "Set model.name.");
    const baseUrl = (choice.baseUrl ?? environment[`${variables}_BASE_URL`])?.trim() || home;
    const apiKey = (choice.apiKey ?? environment[`${variables}_API_KEY`] ?? "").trim();
    const provider = create(checked({ model: choice.name, baseUrl, apiKey }));
    if (apiKey || baseUrl !== home)
        return provider;
    // Estimates and cached replies need no key, so its lack is an error only at the first call.
    const remedy = `Set ${variables}_API_KEY, or model.apiKey.`;
    return {
        ...provider,
        complete: () => Promise.reject(new NarrativeError("needs_model", `${provider.name} has no API key.`, remedy)),
    };
}
/** Nothing for "none", or for no setting outside OpenClaw. No SDK is loaded, and nothing sent, until the first call. */
export function connectModel(setting, options = {}) {
    const { host, environment = process.env, backoffMs } = options;
    if (setting === "none" || (!setting && !host))
        return undefined;
    const choice = setting ?? { provider: "host" };
    const limits = { ...choice, backoffMs };
    if (choice.provider !== "host")
        return new Connection(sdkProvider(choice.provider, choice, environment), limits);
    if (host)
        return new Connection(hostProvider(host, choice.name), limits);
    throw new NarrativeError("needs_model", "The host's model can be used only inside OpenClaw.", 'Run it as "openclaw narrative", or choose the provider openai or anthropic.');
}
