import { isDeepStrictEqual } from "node:util";
import matter from "gray-matter";
import { isMap, isNode, isScalar, parse, parseDocument, stringify } from "yaml";
function refuseCode() {
    throw new Error("front matter must be YAML, not JavaScript");
}
export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function parseYaml(text) {
    const data = parse(text, { logLevel: "error" }) ?? {};
    if (isMapping(data))
        return data;
    throw new Error("front matter must be lines of key: value");
}
// By default gray-matter executes `---js` front matter; replacing this engine stops every spelling of it.
const OPTIONS = { engines: { javascript: refuseCode, yaml: parseYaml } };
const FENCED = /^(---[^\n]*\n)((?:[^\n]*\n)*?)(?=---)/;
export function parseNote(text) {
    const { data, content } = matter(text, OPTIONS);
    if (Object.keys(data).length && !/\n---/.test(text))
        throw new Error("front matter has no closing ---");
    return { data, body: content };
}
const yamlOf = (data) => stringify(data, { lineWidth: 0 });
export function formatNote({ data, body }) {
    return `---\n${yamlOf(data)}---\n${body}`;
}
function withKey(yaml, key, value) {
    const { contents } = parseDocument(yaml);
    const pair = isMap(contents) ? contents.items.find((item) => isScalar(item.key) && item.key.value === key) : null;
    const entry = value === undefined ? "" : yamlOf({ [key]: value });
    if (!pair || !isNode(pair.key) || !pair.key.range)
        return yaml + entry;
    const start = pair.key.range[0];
    const end = (isNode(pair.value) ? pair.value.range?.[1] : undefined) ?? pair.key.range[1];
    const rest = yaml.slice(start + yaml.slice(start, end).trimEnd().length);
    return yaml.slice(0, start) + (entry ? entry.trimEnd() + rest : rest.replace(/^ *\n?/, ""));
}
/** Sets these keys, or with `undefined` removes them. Every other character stays, comments and spelling included. */
export function withFrontMatter(text, changes) {
    const { data } = parseNote(text);
    const due = Object.entries(changes).filter(([key, value]) => !isDeepStrictEqual(data[key], value));
    if (!due.length)
        return text;
    const [head = "", fence = "---\n", yaml = ""] = (text.startsWith("----") ? null : FENCED.exec(text)) ?? [];
    const changed = due.reduce((sofar, [key, value]) => withKey(sofar, key, value), yaml);
    const updated = `${fence}${changed}${head ? "" : "---\n"}${text.slice(head.length)}`;
    const after = parseNote(updated).data;
    if (due.every(([key, value]) => isDeepStrictEqual(after[key], value)))
        return updated;
    throw new Error("front matter must be lines of key: value");
}
