import { readTextFile } from "../../common/text-file.ts";
import { messageOf, NarrativeError } from "../../errors.ts";
import type { Analyser } from "../../graph/vocabulary.ts";
import type { Vault } from "../../vault/vault.ts";
import type { Architecture, Learner } from "../names.ts";
import { unpacked } from "../numbers.ts";
import { mapValues } from "../records.ts";
import { type Weights, weightsIn } from "../weights.ts";
import type { Design, Network } from "./parameters.ts";

/** Raise it when a network's features or layers change, so that an older one is refused and not misread. */
export const NETWORK_FORMAT = 1;

/** What something was learned from. */
export interface Training {
  analyser: Analyser;
  /** Hashes of the stories in the training and validation parts, so that no figure is given on them. */
  stories: string[];
}

export interface NetworkRecord {
  format: number;
  design: Design;
  parameters: Record<string, string>;
  training: Training;
}

export interface ChosenWeights {
  weights: Weights;
  fittedOn?: string[];
}

export const trainedFile = (learner: Learner): string => `similarity/trained/${learner}.json`;

const untrained = (learner: Learner, reason: string): NarrativeError =>
  new NarrativeError("not_found", reason, `Run "train ${learner} FILE" at the terminal, on a file of triplets.`);

export function readNetwork(vault: Vault, architecture: Architecture): Network & { training: Training } {
  const record = vault.readJson<NetworkRecord>(trainedFile(architecture));
  if (!record) throw untrained(architecture, `No ${architecture} has been trained in this vault.`);
  if (record.format !== NETWORK_FORMAT)
    throw untrained(architecture, `The ${architecture} was trained by another version.`);
  return { design: record.design, parameters: mapValues(record.parameters, unpacked), training: record.training };
}

export async function readWeights(path: string): Promise<ChosenWeights> {
  const { text } = await readTextFile(path, 'a JSON file of weights, or "learned"');
  let json: { training?: Partial<Training> };
  try {
    json = JSON.parse(text);
  } catch (cause) {
    // The parser's own message would show the file's words.
    const line = /line \d+/.exec(messageOf(cause))?.[0];
    throw new NarrativeError(
      "invalid_input",
      `${path} is not JSON${line ? ` (${line})` : ""}.`,
      'Give weights such as {"thematic": 0.5}.',
    );
  }
  const weights = weightsIn(json);
  return { weights, ...(Array.isArray(json.training?.stories) && { fittedOn: json.training.stories }) };
}

export function learnedWeights(vault: Vault): Promise<ChosenWeights> {
  if (!vault.has(trainedFile("weights"))) throw untrained("weights", "No weights have been learned in this vault.");
  return readWeights(vault.path(trainedFile("weights")));
}
