import { fileURLToPath } from "node:url";

export type Params = Record<string, unknown>;

export interface ToolCall {
  tool: string;
  params: Params;
}

/** `list` sees names only, `search` reads all that a folder holds, and `remove` takes all of it away. */
export type Access = "list" | "read" | "search" | "change" | "remove";

/** What a call would do to a path. */
export interface Touch {
  path: string;
  access: Access;
  /** The folders that were entered on the way, from the workspace on. */
  from?: readonly string[];
  /** True where a shell would expand `*` and `?` in it. */
  glob?: boolean;
}

export const TOOL_PREFIX = "narrative_";
export const WRAPPER = "tool_call";

const ALIASES = new Map([
  ["bash", "exec"],
  ["apply-patch", "apply_patch"],
  ["cron", "automations"],
]);
const SELECTORS = ["id", "toolId", "name"];
const ACCESS_OF_TOOL = new Map<string, Access>([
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

export const isRecord = (value: unknown): value is Params =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const stringsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === "string");

export function canonicalName(tool: string): string {
  const name = tool.trim().toLowerCase();
  return ALIASES.get(name) ?? name;
}

/** The call inside a `tool_call`, in any of the shapes that the host accepts. An id is `source:plugin:name`, or a name. */
export function unwrap({ tool, params }: ToolCall): ToolCall {
  const selector = SELECTORS.find((key) => typeof params[key] === "string");
  if (tool !== WRAPPER || !selector) return { tool: canonicalName(tool), params };
  const { args, input, [selector]: id, ...flat } = params;
  const beside = Object.entries(flat).map(([key, value]) => [key.replace(/^args\./, ""), value]);
  const nested = args ?? input;
  const inner = isRecord(nested) ? nested : { ...(input !== undefined && { input }) };
  return { tool: canonicalName(String(id).replace(/^.*:/, "")), params: { ...Object.fromEntries(beside), ...inner } };
}

export function commandsOf({ tool, params }: ToolCall): string[] {
  return (COMMAND_FIELDS.get(tool) ?? []).flatMap((field) => stringsIn(params[field]));
}

/** The host takes `@notes.md` and `file:///notes.md` for paths too. */
function spellingsOf(given: string): string[] {
  const path = given.trim();
  if (path.startsWith("@")) return [path, ...spellingsOf(path.replace(/^@+/, ""))];
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(path)) return [path];
  const url = URL.parse(path);
  return url?.protocol === "file:" && !url.host && !/%2f/i.test(path) ? [fileURLToPath(url)] : [];
}

/** The files that a call names in its arguments. Those in a shell command are found by `readCommand`. */
export function touchesOf({ tool, params }: ToolCall): Touch[] {
  const touch = (given: string, access: Access): Touch[] => spellingsOf(given).map((path) => ({ path, access }));
  if (tool === "apply_patch") {
    const files = stringsIn(params.input).flatMap((patch) => [...patch.matchAll(PATCHED_FILE)]);
    return files.flatMap(([, verb, path = ""]) => touch(path, verb === "Delete File" ? "remove" : "change"));
  }
  const access = ACCESS_OF_TOOL.get(tool) ?? "read";
  return PATH_FIELDS.flatMap((field) => stringsIn(params[field])).flatMap((path) => touch(path, access));
}
