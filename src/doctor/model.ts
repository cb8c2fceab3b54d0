import { Type } from "@sinclair/typebox";
import { asNarrativeError, NarrativeError } from "../errors.ts";
import { connectModel } from "../model/connect.ts";
import type { Connection } from "../model/connection.ts";
import { renderPrompt } from "../model/prompt.ts";
import { requestFor } from "../model/question.ts";
import { type ModelChoice, needsModel } from "../model/settings.ts";
import type { TextKind } from "../search/embedder.ts";
import { embedderFor } from "../search/embedders.ts";
import type { Check, Patient, Problem } from "./check.ts";

const PROBE_OUTPUT_TOKENS = 50;

/** Whoever runs a check wants the first answer, so nothing is tried twice. */
async function connect({ settings: { model }, host }: Patient): Promise<Connection | undefined> {
  const name = await host?.modelName();
  const hostModel = host && name ? { name, complete: host.complete } : undefined;
  const choice = model ?? (hostModel ? { provider: "host" as const } : "none");
  return connectModel(choice === "none" ? choice : { ...choice, retries: 0 }, { host: hostModel });
}

/** Past the cache of replies, which would answer for a model that no longer does. */
async function ask(connection: Connection, signal: AbortSignal): Promise<void> {
  const schema = Type.Object({ ready: Type.Boolean() });
  const request = requestFor({ prompt: renderPrompt("doctor-probe"), schema, maxOutputTokens: PROBE_OUTPUT_TOKENS });
  await connection.complete(request, { abort: signal, stop: signal });
}

/** A server at a plain http:// address is taken to be a local one, which needs no key. */
function lacksKey({ provider, apiKey, baseUrl }: ModelChoice): boolean {
  const variable = (name: string): string | undefined => process.env[`${provider.toUpperCase()}_${name}`];
  const local = (baseUrl ?? variable("BASE_URL"))?.trim().startsWith("http://");
  return provider !== "host" && !local && !(apiKey ?? variable("API_KEY"))?.trim();
}

async function modelProblems(patient: Patient): Promise<Problem[]> {
  const { model, budget } = patient.settings;
  const connection = await connect(patient);
  if (!connection) {
    const message = "No model is set, so only what the built-in analyser can do is on offer.";
    return [{ severity: "info", message, fixHint: needsModel("This").remedy }];
  }
  if (patient.probe) await ask(connection, patient.signal);
  else if (typeof model === "object" && lacksKey(model)) {
    const fixHint = "Set model.apiKey, or the provider's variable, such as OPENAI_API_KEY or ANTHROPIC_API_KEY.";
    return [{ severity: "warning", message: `${connection.name} has no API key.`, fixHint }];
  }
  if (budget?.usd === undefined || connection.prices) return [];
  const message = `The budget is in dollars, so work will stop unless ${connection.name} reports what it costs.`;
  return [{ severity: "info", message, fixHint: "Set model.prices, or give the budget in tokens." }];
}

export const modelCheck: Check = {
  id: "model/connection",
  run: (patient) =>
    modelProblems(patient).catch((error): Problem[] => {
      if (!(error instanceof NarrativeError)) throw error;
      return [{ severity: "error", message: error.reason, fixHint: error.remedy }];
    }),
};

async function embeddingsTrouble({ settings, host, probe, signal }: Patient): Promise<string | undefined> {
  const { provider, apiKey, baseUrl } = settings.embeddings ?? {};
  const identity = provider === "host" ? await host?.embedderName() : undefined;
  if (provider === "host" && !identity) return "OpenClaw's memory search has no embedding model.";
  if (provider === "openai" && !apiKey && !baseUrl && !process.env.OPENAI_API_KEY)
    return "The embedding service has no API key.";
  if (!probe) return undefined;
  const lent =
    host && identity
      ? { identity, embed: (texts: string[], kind: TextKind) => host.embed({ texts, kind }, signal) }
      : undefined;
  const answer = embedderFor(settings.embeddings, lent).embed(["A test of the connection."], "query", signal);
  return answer.then(
    () => undefined,
    (error) => asNarrativeError(error).reason,
  );
}

export const embeddingsCheck: Check = {
  id: "model/embeddings",
  async run(patient) {
    const trouble = await embeddingsTrouble(patient);
    if (!trouble) return [];
    const message = `${trouble} Search matches by words alone.`;
    return [
      { severity: "warning", message, fixHint: "Mend the embeddings setting, or remove it to use the built-in ones." },
    ];
  },
};
