import { fileURLToPath } from "node:url";
export const TOOL_PREFIX = "narrative_";
export const WRAPPER = "tool_call";
const ALIASES = new Map([
    ["bash", "exec"],
    ["apply-patch", "apply_patch"],
    ["cron", "automations"],
]);
const SELECTORS = ["id", "toolId", "name"];
const ACCESS_OF_TOOL = new Map([
    ["write", "change"],
    ["edit", "change"],
    ["ls", "list"],
    ["find", "list"],
    ["grep", "search"],
]);
/** Where the host's tools take a file: `read`, `view_image`, `pdf`, `message`, `browser` and others. */
const PATH_FIELDS = [
    "path",
    "paths",
    "file_path",
    "filePath",
    "pdf",
    "pdfs",
    "image",
    "images",
    "media",
    "url",
    "targetUrl",
];
/** Where they take something that a shell will run. */
const COMMAND_FIELDS = new Map([
    ["exec", ["command"]],
    ["process", ["data", "literal", "text"]],
    ["terminal", ["command", "data"]],
]);
const PATCHED_FILE = /^[ \t]*\*\*\* (Add File|Update File|Delete File|Move to): *(.+)$/gm;
export const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const stringsIn = (value) => [value].flat().filter((item) => typeof item === "string");
export function canonicalName(tool) {
    const name = tool.trim().toLowerCase();
    return ALIASES.get(name) ?? name;
}
/** The call inside a `tool_call`, in any of the shapes that the host accepts. An id is `source:plugin:name`, or a name. */
export function unwrap({ tool, params }) {
    const selector = SELECTORS.find((key) => typeof params[key] === "string");
    if (tool !== WRAPPER || !selector)
        return { tool: canonicalName(tool), params };
    const { args, input, [selector]: id, ...flat } = params;
    const beside = Object.entries(flat).map(([key, value]) => [key.replace(/^args\./, ""), value]);
    const nested = args ?? input;
    const inner = isRecord(nested) ? nested : { ...(input !== undefined && { input }) };
    return { tool: canonicalName(String(id).replace(/^.*:/, "")), params: { ...Object.fromEntries(beside), ...inner } };
}
export function commandsOf({ tool, params }) {
    return (COMMAND_FIELDS.get(tool) ?? []).flatMap((field) => stringsIn(params[field]));
}
/** The host takes `@notes.md` and `file:///notes.md` for paths too. */
function spellingsOf(given) {
    const path = given.trim();
    if (path.startsWith("@"))
        return [path, ...spellingsOf(path.replace(/^@+/, ""))];
    if (!/^[a-z][a-z\d+.-]+:\/\//i.test(path))
        return [path];
    const url = URL.parse(path);
    return url?.protocol === "file:" && !url.host && !/%2f/i.test(path) ? [fileURLToPath(url)] : [];
}
/** The files that a call names in its arguments. Those in a shell command are found by `readCommand`. */
export function touchesOf({ tool, params }) {
    const touch = (given, access) => spellingsOf(given).map((path) => ({ path, access }));
    if (tool === "apply_patch") {
        const files = stringsIn(params.input).flatMap((patch) => [...patch.matchAll(PATCHED_FILE)]);
        return files.flatMap(([, verb, path = ""]) => touch(path, verb === "Delete File" ? "remove" : "change"));
    }
    const access = ACCESS_OF_TOOL.get(tool) ?? "read";
    return PATH_FIELDS.flatMap((field) => stringsIn(params[field])).flatMap((path) => touch(path, access));
}
