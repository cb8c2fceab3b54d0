import { readFileSync } from "node:fs";
import { sha256 } from "../common/hash.ts";

/** Our own words, put into a prompt as they are. Never anything from a book, a user or a model. */
export interface Trusted {
  trusted: string;
}

/** One of several texts that a reply refers to by id. Each gets its own fence, so none can pose as another. */
export interface Item {
  id: string | number;
  text: string;
}

/** Strings and items are fenced as data; numbers and trusted words are not. */
export type PromptValues = Readonly<Record<string, string | readonly Item[] | number | Trusted>>;

export interface Prompt {
  name: string;
  system: string;
  user: string;
  /** What the tags around its data end in. Left out when it holds no data. */
  mark?: string;
}

// The same from src/model/ and from dist/model/.
const FOLDER = new URL("../../prompts/", import.meta.url);
const PLACEHOLDER = /\{\{(\w+)\}\}/g;
const MARK_LENGTH = 6;
const templates = new Map<string, string>();

export function trusted(words: string): Trusted {
  return { trusted: words };
}

function dataIn(value: PromptValues[string]): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "number" || "trusted" in value ? [] : value.map(({ id, text }) => `${id} ${text}`);
}

/** A mark that is nowhere in the data, and the same for the same data so that replies can be cached. */
function markFor(data: string): string {
  for (let salt = 0; ; salt++) {
    const mark = sha256(salt + data, MARK_LENGTH);
    if (!data.includes(mark)) return mark;
  }
}

function insert(tag: string, value: PromptValues[string]): string {
  // Half a surrogate pair, left by slicing, makes providers reject the whole request.
  const fence = (text: string, id = ""): string => `<${tag}${id}>\n${text.toWellFormed()}\n</${tag}>`;
  if (typeof value === "string") return fence(value);
  if (typeof value === "number") return String(value);
  if ("trusted" in value) return value.trusted;
  return value.map(({ id, text }) => fence(text, ` id=${JSON.stringify(String(id))}`)).join("\n") || fence("");
}

/** A template has a `# System` part, a `# User` part or both; what comes before them is a note for its reader. */
export function fillTemplate(name: string, template: string, values: PromptValues): Prompt {
  const data = Object.values(values).flatMap(dataIn);
  const mark = markFor(data.join("\n"));
  const unused = new Set(Object.keys(values));
  const pieces = template.replaceAll("\r\n", "\n").split(/^# (System|User)[ \t]*$/m);
  const fill = (heading: string): string => {
    const part = pieces.includes(heading) ? (pieces[pieces.indexOf(heading) + 1] ?? "") : "";
    return part.trim().replace(PLACEHOLDER, (_, key: string) => {
      const value = values[key];
      if (value === undefined) throw new Error(`The prompt "${name}" needs a value for "${key}".`);
      unused.delete(key);
      return insert(`${key}-${mark}`, value);
    });
  };
  const prompt = { name, system: fill("System"), user: fill("User"), ...(data.length > 0 && { mark }) };
  if (unused.size) throw new Error(`The prompt "${name}" has no place for "${[...unused].join('", "')}".`);
  return prompt;
}

function templateOf(name: string): string {
  const template = templates.get(name) ?? readFileSync(new URL(`${name}.md`, FOLDER), "utf8");
  templates.set(name, template);
  return template;
}

/** Fills prompts/NAME.md. Values go in once: a `{{placeholder}}` within a value stays text. */
export function renderPrompt(name: string, values: PromptValues = {}): Prompt {
  return fillTemplate(name, templateOf(name), values);
}
