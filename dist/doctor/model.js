import { Type } from "@sinclair/typebox";
import { asNarrativeError, NarrativeError } from "../errors.js";
import { connectModel } from "../model/connect.js";
import { renderPrompt } from "../model/prompt.js";
import { requestFor } from "../model/question.js";
import { needsModel } from "../model/settings.js";
import { embedderFor } from "../search/embedders.js";
const PROBE_OUTPUT_TOKENS = 50;
/** Whoever runs a check wants the first answer, so nothing is tried twice. */
async function connect({ settings: { model }, host }) {
    const name = await host?.modelName();
    const hostModel = host && name ? { name, complete: host.complete } : undefined;
    const choice = model ?? (hostModel ? { provider: "host" } : "none");
    return connectModel(choice === "none" ? choice : { ...choice, retries: 0 }, { host: hostModel });
}
/** Past the cache of replies, which would answer for a model that no longer does. */
async function ask(connection, signal) {
    const schema = Type.Object({ ready: Type.Boolean() });
    const request = requestFor({ prompt: renderPrompt("doctor-probe"), schema, maxOutputTokens: PROBE_OUTPUT_TOKENS });
    await connection.complete(request, { abort: signal, stop: signal });
}
/** A server at a plain http:// address is taken to be a local one, which needs no key. */
function lacksKey({ provider, apiKey, baseUrl }) {
    const variable = (name) => process.env[`${provider.toUpperCase()}_${name}`];
    const local = (baseUrl ?? variable("BASE_URL"))?.trim().startsWith("http://");
    return provider !== "host" && !local && !(apiKey ?? variable("API_KEY"))?.trim();
}
async function modelProblems(patient) {
    const { model, budget } = patient.settings;
    const connection = await connect(patient);
    if (!connection) {
        const message = "No model is set, so only what the built-in analyser can do is on offer.";
        return [{ severity: "info", message, fixHint: needsModel("This").remedy }];
    }
    if (patient.probe)
        await ask(connection, patient.signal);
    else if (typeof model === "object" && lacksKey(model)) {
        const fixHint = "Set model.apiKey, or the provider's variable, such as OPENAI_API_KEY or ANTHROPIC_API_KEY.";
        return [{ severity: "warning", message: `${connection.name} has no API key.`, fixHint }];
    }
    if (budget?.usd === undefined || connection.prices)
        return [];
    const message = `The budget is in dollars, so work will stop unless ${connection.name} reports what it costs.`;
    return [{ severity: "info", message, fixHint: "Set model.prices, or give the budget in tokens." }];
}
export const modelCheck = {
    id: "model/connection",
    run: (patient) => modelProblems(patient).catch((error) => {
        if (!(error instanceof NarrativeError))
            throw error;
        return [{ severity: "error", message: error.reason, fixHint: error.remedy }];
    }),
};
async function embeddingsTrouble({ settings, host, probe, signal }) {
    const { provider, apiKey, baseUrl } = settings.embeddings ?? {};
    const identity = provider === "host" ? await host?.embedderName() : undefined;
    if (provider === "host" && !identity)
        return "OpenClaw's memory search has no embedding model.";
    if (provider === "openai" && !apiKey && !baseUrl && !process.env.OPENAI_API_KEY)
        return "The embedding service has no API key.";
    if (!probe)
        return undefined;
    const lent = host && identity
        ? { identity, embed: (texts, kind) => host.embed({ texts, kind }, signal) }
        : undefined;
    const answer = embedderFor(settings.embeddings, lent).embed(["A test of the connection."], "query", signal);
    return answer.then(() => undefined, (error) => asNarrativeError(error).reason);
}
export const embeddingsCheck = {
    id: "model/embeddings",
    async run(patient) {
        const trouble = await embeddingsTrouble(patient);
        if (!trouble)
            return [];
        const message = `${trouble} Search matches by words alone.`;
        return [
            { severity: "warning", message, fixHint: "Mend the embeddings setting, or remove it to use the built-in ones." },
        ];
    },
};
