import { readTextFile } from "../../common/text-file.js";
import { messageOf, NarrativeError } from "../../errors.js";
import { unpacked } from "../numbers.js";
import { mapValues } from "../records.js";
import { weightsIn } from "../weights.js";
/** Raise it when a network's features or layers change, so that an older one is refused and not misread. */
export const NETWORK_FORMAT = 1;
export const trainedFile = (learner) => `similarity/trained/${learner}.json`;
const untrained = (learner, reason) => new NarrativeError("not_found", reason, `Run "train ${learner} FILE" at the terminal, on a file of triplets.`);
export function readNetwork(vault, architecture) {
    const record = vault.readJson(trainedFile(architecture));
    if (!record)
        throw untrained(architecture, `No ${architecture} has been trained in this vault.`);
    if (record.format !== NETWORK_FORMAT)
        throw untrained(architecture, `The ${architecture} was trained by another version.`);
    return { design: record.design, parameters: mapValues(record.parameters, unpacked), training: record.training };
}
export async function readWeights(path) {
    const { text } = await readTextFile(path, 'a JSON file of weights, or "learned"');
    let json;
    try {
        json = JSON.parse(text);
    }
    catch (cause) {
        // The parser's own message would show the file's words.
        const line = /line \d+/.exec(messageOf(cause))?.[0];
        throw new NarrativeError("invalid_input", `${path} is not JSON${line ? ` (${line})` : ""}.`, 'Give weights such as {"thematic": 0.5}.');
    }
    const weights = weightsIn(json);
    return { weights, ...(Array.isArray(json.training?.stories) && { fittedOn: json.training.stories }) };
}
export function learnedWeights(vault) {
    if (!vault.has(trainedFile("weights")))
        throw untrained("weights", "No weights have been learned in this vault.");
    return readWeights(vault.path(trainedFile("weights")));
}
