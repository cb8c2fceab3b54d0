import { sentenceCase } from "../graph/lexicon/grammar.js";
import { clip, escapeMarkdown } from "../wording.js";
const LONGEST_QUOTE = 420;
/** One line that Obsidian shows as it is. It has comments and highlights of its own, besides Markdown's marks. */
export const literal = (text) => escapeMarkdown(text.replace(/\s+/g, " ").trim()).replace(/%(?=%)|=(?==)|\^/g, "\\$&");
/** Words that stand before a quotation. Double quotation marks are kept for the book's words, which `lint` checks. */
export const statement = (text) => literal(text.replace(/“|(?<=^|[\s(])"/g, "‘").replace(/[”"]/g, "’"));
/** An observation's context starts at its last opening bracket, so it cannot hold one. */
export const context = (text) => `(${literal(text.replace(/[()]/g, ""))})`;
export function quoted({ text }) {
    const inner = clip(text, LONGEST_QUOTE)
        .replace(/^["“]([^"“”]*)["”]?$/, "$1")
        .replace(/^([^"“”]*)["”]$/, "$1");
    return `“${statement(inner)}”`;
}
export const cited = (quote) => `${quoted(quote)} ${context(quote.citation)}`;
const labelOf = (words) => literal(words.replace(/[[\]|\\]/g, " "));
export const linkByName = (target, label) => `[[${target}|${labelOf(label)}]]`;
/** Until every note has its file name, a link names its key. */
export const PENDING_LINK = /\[\[@([^|\]]+)\|/g;
export const keyOf = (words) => words.replace(/[^\p{L}\p{M}\p{N}:]+/gu, "-");
/** The generated part of one note, while it is put together. */
export class Page {
    subject;
    /** Basic Memory checks observations, and Obsidian shows front matter, so single values go in both. */
    data = {};
    lead = [];
    /** Every quotation on the page. */
    quotes = [];
    #sections;
    #relations = new Map();
    /** `headings` gives the order of the sections. One that stays empty is left out. */
    constructor(subject, headings = []) {
        this.subject = subject;
        this.#sections = new Map(headings.map((heading) => [heading, []]));
    }
    link(label = this.subject.name) {
        return linkByName(`@${this.subject.key}`, label);
    }
    add(heading, ...lines) {
        this.#sections.set(heading, [...(this.#sections.get(heading) ?? []), ...lines]);
    }
    has(heading) {
        return Boolean(this.#sections.get(heading)?.length);
    }
    /** `words` is Markdown. The same line is never added twice. */
    observe(heading, category, words, quote, tags = []) {
        const lead = words && `${sentenceCase(words)}${/[.!?…]’?$/.test(words) ? "" : ":"}`;
        const parts = [`- [${category}]`, lead, quoted(quote), ...tags.map((tag) => `#${tag}`), context(quote.citation)];
        const line = parts.filter(Boolean).join(" ");
        if (this.#sections.get(heading)?.includes(line))
            return;
        this.add(heading, line);
        this.quotes.push(quote);
    }
    field(heading, name, value, basis) {
        this.data[name] = value;
        this.add(heading, `- [${name}] ${statement(String(value))} ${context(basis)}`);
    }
    shows({ start, end }) {
        return this.quotes.some((quote) => quote.start < end && start < quote.end);
    }
    /** Both notes get the relation, so that no link is one-way. */
    relate(type, other, inverse, basis) {
        if (other === this)
            return;
        this.#addRelation(type, other, basis);
        other.#addRelation(inverse, this, basis);
    }
    markdown() {
        const { heading, name } = this.subject;
        const relations = [...this.#relations.values()].flatMap((targets) => [...targets.values()]);
        const sections = [...this.#sections, ["Relations", relations]]
            .filter(([, lines]) => lines.length)
            .map(([title, lines]) => `## ${title}\n\n${lines.join("\n")}`);
        return [`# ${literal(heading ?? name)}`, ...this.lead, ...sections].join("\n\n");
    }
    #addRelation(type, other, basis) {
        const targets = this.#relations.get(type) ?? new Map();
        if (!targets.has(other))
            targets.set(other, `- ${type} ${other.link()}${basis ? ` ${context(basis)}` : ""}`);
        this.#relations.set(type, targets);
    }
}
