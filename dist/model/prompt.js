import { readFileSync } from "node:fs";
import { sha256 } from "../common/hash.js";
// The same from src/model/ and from dist/model/.
const FOLDER = new URL("../../prompts/", import.meta.url);
const PLACEHOLDER = /\{\{(\w+)\}\}/g;
const MARK_LENGTH = 6;
const templates = new Map();
export function trusted(words) {
    return { trusted: words };
}
function dataIn(value) {
    if (typeof value === "string")
        return [value];
    return typeof value === "number" || "trusted" in value ? [] : value.map(({ id, text }) => `${id} ${text}`);
}
/** A mark that is nowhere in the data, and the same for the same data so that replies can be cached. */
function markFor(data) {
    for (let salt = 0;; salt++) {
        const mark = sha256(salt + data, MARK_LENGTH);
        if (!data.includes(mark))
            return mark;
    }
}
function insert(tag, value) {
    // Half a surrogate pair, left by slicing, makes providers reject the whole request.
    const fence = (text, id = "") => `<${tag}${id}>\n${text.toWellFormed()}\n</${tag}>`;
    if (typeof value === "string")
        return fence(value);
    if (typeof value === "number")
        return String(value);
    if ("trusted" in value)
        return value.trusted;
    return value.map(({ id, text }) => fence(text, ` id=${JSON.stringify(String(id))}`)).join("\n") || fence("");
}
/** A template has a `# System` part, a `# User` part or both; what comes before them is a note for its reader. */
export function fillTemplate(name, template, values) {
    const data = Object.values(values).flatMap(dataIn);
    const mark = markFor(data.join("\n"));
    const unused = new Set(Object.keys(values));
    const pieces = template.replaceAll("\r\n", "\n").split(/^# (System|User)[ \t]*$/m);
    const fill = (heading) => {
        const part = pieces.includes(heading) ? (pieces[pieces.indexOf(heading) + 1] ?? "") : "";
        return part.trim().replace(PLACEHOLDER, (_, key) => {
            const value = values[key];
            if (value === undefined)
                throw new Error(`The prompt "${name}" needs a value for "${key}".`);
            unused.delete(key);
            return insert(`${key}-${mark}`, value);
        });
    };
    const prompt = { name, system: fill("System"), user: fill("User"), ...(data.length > 0 && { mark }) };
    if (unused.size)
        throw new Error(`The prompt "${name}" has no place for "${[...unused].join('", "')}".`);
    return prompt;
}
function templateOf(name) {
    const template = templates.get(name) ?? readFileSync(new URL(`${name}.md`, FOLDER), "utf8");
    templates.set(name, template);
    return template;
}
/** Fills prompts/NAME.md. Values go in once: a `{{placeholder}}` within a value stays text. */
export function renderPrompt(name, values = {}) {
    return fillTemplate(name, templateOf(name), values);
}
