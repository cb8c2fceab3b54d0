import type { Quote } from "../book/quote.ts";
import { sentenceCase } from "../graph/lexicon/grammar.ts";
import type { FrontMatter } from "../vault/front-matter.ts";
import { clip, escapeMarkdown } from "../wording.ts";

const LONGEST_QUOTE = 420;

/** One line that Obsidian shows as it is. It has comments and highlights of its own, besides Markdown's marks. */
export const literal = (text: string): string =>
  escapeMarkdown(text.replace(/\s+/g, " ").trim()).replace(/%(?=%)|=(?==)|\^/g, "\\$&");

/** Words that stand before a quotation. Double quotation marks are kept for the book's words, which `lint` checks. */
export const statement = (text: string): string => literal(text.replace(/“|(?<=^|[\s(])"/g, "‘").replace(/[”"]/g, "’"));

/** An observation's context starts at its last opening bracket, so it cannot hold one. */
export const context = (text: string): string => `(${literal(text.replace(/[()]/g, ""))})`;

export function quoted({ text }: Pick<Quote, "text">): string {
  const inner = clip(text, LONGEST_QUOTE)
    .replace(/^["“]([^"“”]*)["”]?$/, "$1")
    .replace(/^([^"“”]*)["”]$/, "$1");
  return `“${statement(inner)}”`;
}

export const cited = (quote: Quote): string => `${quoted(quote)} ${context(quote.citation)}`;

const labelOf = (words: string): string => literal(words.replace(/[[\]|\\]/g, " "));
export const linkByName = (target: string, label: string): string => `[[${target}|${labelOf(label)}]]`;

/** Until every note has its file name, a link names its key. */
export const PENDING_LINK = /\[\[@([^|\]]+)\|/g;

export const keyOf = (words: string): string => words.replace(/[^\p{L}\p{M}\p{N}:]+/gu, "-");

export interface Subject {
  /** What the note is about, such as `character:ann-lee`. It finds the note again when the file has been renamed. */
  key: string;
  type: string;
  name: string;
  folder: string;
  heading?: string;
  aliases?: readonly string[];
}

/** The generated part of one note, while it is put together. */
export class Page {
  readonly subject: Subject;
  /** Basic Memory checks observations, and Obsidian shows front matter, so single values go in both. */
  readonly data: FrontMatter = {};
  readonly lead: string[] = [];
  /** Every quotation on the page. */
  readonly quotes: Quote[] = [];
  readonly #sections: Map<string, string[]>;
  readonly #relations = new Map<string, Map<Page, string>>();

  /** `headings` gives the order of the sections. One that stays empty is left out. */
  constructor(subject: Subject, headings: readonly string[] = []) {
    this.subject = subject;
    this.#sections = new Map(headings.map((heading) => [heading, []]));
  }

  link(label = this.subject.name): string {
    return linkByName(`@${this.subject.key}`, label);
  }

  add(heading: string, ...lines: string[]): void {
    this.#sections.set(heading, [...(this.#sections.get(heading) ?? []), ...lines]);
  }

  has(heading: string): boolean {
    return Boolean(this.#sections.get(heading)?.length);
  }

  /** `words` is Markdown. The same line is never added twice. */
  observe(heading: string, category: string, words: string, quote: Quote, tags: readonly string[] = []): void {
    const lead = words && `${sentenceCase(words)}${/[.!?…]’?$/.test(words) ? "" : ":"}`;
    const parts = [`- [${category}]`, lead, quoted(quote), ...tags.map((tag) => `#${tag}`), context(quote.citation)];
    const line = parts.filter(Boolean).join(" ");
    if (this.#sections.get(heading)?.includes(line)) return;
    this.add(heading, line);
    this.quotes.push(quote);
  }

  field(heading: string, name: string, value: string | number, basis: string): void {
    this.data[name] = value;
    this.add(heading, `- [${name}] ${statement(String(value))} ${context(basis)}`);
  }

  shows({ start, end }: Quote): boolean {
    return this.quotes.some((quote) => quote.start < end && start < quote.end);
  }

  /** Both notes get the relation, so that no link is one-way. */
  relate(type: string, other: Page, inverse: string, basis?: string): void {
    if (other === this) return;
    this.#addRelation(type, other, basis);
    other.#addRelation(inverse, this, basis);
  }

  markdown(): string {
    const { heading, name } = this.subject;
    const relations = [...this.#relations.values()].flatMap((targets) => [...targets.values()]);
    const sections = [...this.#sections, ["Relations", relations] as const]
      .filter(([, lines]) => lines.length)
      .map(([title, lines]) => `## ${title}\n\n${lines.join("\n")}`);
    return [`# ${literal(heading ?? name)}`, ...this.lead, ...sections].join("\n\n");
  }

  #addRelation(type: string, other: Page, basis?: string): void {
    const targets = this.#relations.get(type) ?? new Map<Page, string>();
    if (!targets.has(other)) targets.set(other, `- ${type} ${other.link()}${basis ? ` ${context(basis)}` : ""}`);
    this.#relations.set(type, targets);
  }
}
