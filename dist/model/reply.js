import { Errors } from "@sinclair/typebox/errors";
import { jsonrepair } from "jsonrepair";
import { conform } from "./conform.js";
import { choicesOf, fieldsOf } from "./strict-schema.js";
const MOST_PROBLEMS_NAMED = 5;
const THINKING = /^\s*<(think|thinking|thought)>[\s\S]*?<\/\1>/;
const DECLINING = /\bI(['’]m| am)? ?(can['’]?t|cannot|won['’]t|will not|unable to|not able to|must decline)\b|^\s*I['’]m sorry, but/i;
/** Just past the bracket that closes the one at `start`. */
function endOfValue(text, start) {
    let depth = 0;
    let inString = false;
    for (let index = start; index < text.length; index++) {
        const character = text[index];
        if (character === "\\")
            index++;
        else if (character === '"')
            inString = !inString;
        else if (inString)
            continue;
        else if (character === "{" || character === "[")
            depth++;
        else if ((character === "}" || character === "]") && --depth === 0)
            return index + 1;
    }
    return undefined;
}
/** The outermost JSON values among prose, longest first; nothing if one never closes, as it may be cut off. */
function candidatesIn(text) {
    const opening = /\{\s*(["'“}]|\w+\s*:|\/[/*])|\[\s*[{"]|^\s*\[\s*\]\s*$/g;
    const found = [];
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
        const end = endOfValue(text, match.index);
        if (end === undefined)
            return undefined;
        found.push(text.slice(match.index, end));
        opening.lastIndex = end;
    }
    return found.sort((a, b) => b.length - a.length);
}
function parse(json) {
    try {
        return JSON.parse(json);
    }
    catch {
        return JSON.parse(jsonrepair(json));
    }
}
function describeError({ path, message, schema, value }) {
    const choices = choicesOf(schema);
    const problem = choices ? `expected one of ${choices.join(", ")}` : message.toLowerCase();
    return `${path.slice(1) || "the reply"}: ${value === undefined ? "missing" : problem}`;
}
export function readValue(schema, given) {
    const [only, ...others] = fieldsOf(schema);
    // Asked for an object that holds one list, models often give just the list.
    const value = conform(schema, Array.isArray(given) && only && !others.length ? { [only.name]: given } : given);
    const problems = new Set([...Errors(schema, value)].map(describeError));
    return problems.size ? { problem: [...problems].slice(0, MOST_PROBLEMS_NAMED).join("; ") } : { value };
}
function readCandidate(schema, json) {
    let given;
    try {
        given = parse(json);
    }
    catch {
        return { problem: "the JSON cannot be parsed" };
    }
    return readValue(schema, given);
}
export function readReply(schema, reply) {
    const text = reply.replace(THINKING, "");
    const candidates = candidatesIn(text);
    if (!candidates)
        return { problem: "the JSON is never closed" };
    const readings = candidates.map((json) => readCandidate(schema, json));
    const best = readings.find((reading) => "value" in reading) ?? readings[0];
    return best ?? { problem: "there is no JSON object", declined: DECLINING.test(text) };
}
