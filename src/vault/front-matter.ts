import matter from "gray-matter";
import { parse, stringify } from "yaml";

export interface Note {
  data: Record<string, unknown>;
  body: string;
}

function refuseCode(): never {
  throw new Error("front matter must be YAML, not JavaScript");
}

// By default gray-matter executes `---js` front matter; replacing this engine stops every spelling of it.
const OPTIONS = { engines: { javascript: refuseCode, yaml: (text: string): object => parse(text) ?? {} } };

export function parseNote(text: string): Note {
  const { data, content } = matter(text, OPTIONS);
  return { data, body: content };
}

export function formatNote({ data, body }: Note): string {
  return `---\n${stringify(data, { lineWidth: 0 })}---\n${body}`;
}
