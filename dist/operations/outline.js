import { NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
export function findIn(entries, name) {
    const entry = entries.find((candidate) => candidate.name === name);
    if (entry)
        return entry;
    const names = entries.map((candidate) => candidate.name).join(", ");
    throw new NarrativeError("invalid_input", `There is no operation "${clip(name, 40)}".`, `Choose one of: ${names}.`);
}
