import { locateQuote } from "../book/locate.js";
import { comparable } from "../vault/books.js";
import { clip } from "../wording.js";
import { citationAt } from "./quoting.js";
const IDS = String.raw `\[\s*E\d+(?:\s*[,;]\s*E\d+)*\s*\]`;
const PAIRS = [
    /“[^“”]+”/,
    /"[^"]+"/,
    /„[^„“”]+[“”]/,
    /«[^«»]+»/,
    /[「『《][^「『《」』》]+[」』》]/,
    // Italics can present a quotation too.
    /\*{1,3}[^*]+\*{1,3}/,
    /_{1,3}[^_]+_{1,3}/,
    // A single mark between letters is an apostrophe.
    /(?<![\p{L}\p{N}])['‘](?:[^'‘’]|(?<=\p{L})['’](?=\p{L}))+['’](?![\p{L}\p{N}])/u,
].map(({ source }) => source);
/** Ids, or words in marks with the id that they come from; then any citation, which is written afresh. */
const REFERENCE = new RegExp(String.raw `(?:(?<ids>${IDS})|(?<marked>${PAIRS.join("|")})(?: ?(?<source>${IDS}))?)(?: ?\([^()]*¶[^()]*\))?`, "gu");
/** Inside a word, after a plural, or in a French elision just before a quotation. */
const APOSTROPHE = /(?<=[\p{L}\p{N}])['’](?=\p{L})|(?<=\p{L}[sxz])['’]|(?<=qu|\b[dl])['’]$/gu;
/** Named signs are allowed and all others are not, since Unicode has no end of things that look like quotation marks. */
const STRANGE_SIGN = /[^\p{L}\p{M}\p{N}\p{Sc}\p{Pd}\p{Join_Control} .,;:!?()/%&+…°¿¡·。，、；：！？（）・،؛؟।]|[\u02b0-\u02ff\u0374\u07f4\u07f5\u1426\u141f\ua78b\ua78c]|(?<![\p{L}\p{M}])\p{M}|,,|&\w+;/u;
const PLACE = /\b(?:chs?|chap|pp?|para|ll?)\. ?\d|\b(?:chapters?|pages?|paragraphs?|lines?) \d|\bibid\b/i;
const SUBTITLE = /(?:[:;]|, or\b).*/;
const ASIDE = /[(（][^()（）]*[)）]?/g;
const CITING_ASIDE = /\p{N}|\b(?:[Cc]h(?:apter)?|[Pp]age|[Aa]ct|[Ss]cene|[IVXLC]{2,})\b/u;
/** A speech announced by a colon, or by a dash at the head of a line, needs no marks to pass for the book's. */
const UNMARKED_SPEECH = /\b(?:says?|said|writes|wrote|reads|(?<!other )words|puts it|quote|declares|replies) ?: *\p{L}|\n *[—–―-] ?\p{L}/u;
function citesByItself(words, { analyses }) {
    const names = analyses.flatMap(({ sources: { book } }) => [book.title, book.author?.split(" ").at(-1) ?? []].flat());
    const cites = (aside) => CITING_ASIDE.test(aside) || names.some((name) => aside.includes(name));
    return PLACE.test(words) || (words.match(ASIDE) ?? []).some(cites);
}
/** What is wrong with the writer's own words, which lie between the quotations. */
function faultIn(written, material) {
    const titles = material.analyses.map(({ sources }) => sources.book.title);
    const untitled = titles.reduce((rest, title) => rest.replaceAll(title, "Title"), written);
    const words = untitled.replace(APOSTROPHE, "").replace(/\s+/g, " ");
    const where = clip(written, 80);
    if (citesByItself(written, material))
        return `Write no citation of your own, as in: ${where}`;
    const sign = STRANGE_SIGN.exec(words)?.[0];
    if (sign)
        return `Leave out the sign ${sign} and any words that it quotes, in: ${where}`;
    return UNMARKED_SPEECH.test(written) ? `Quote only by id, not as in: ${where}` : undefined;
}
/** A phrase may stand in several places, so it is looked for first in the evidence that the paragraph has used. */
function locate(words, near, { analyses, evidence }) {
    const passages = analyses.flatMap(({ sources, passages }) => passages.map((span) => ({ ...span, book: sources.book.id })));
    const places = [...near, ...evidence.values(), ...passages];
    for (const place of [...places.filter(({ text }) => text.includes(words)), ...places]) {
        const book = analyses.find(({ sources }) => sources.book.id === place.book)?.sources.book;
        const found = book && locateQuote(book, words, place);
        if (found)
            return citationAt(book, found);
    }
    return undefined;
}
class Weaver {
    runs = [];
    faults = [];
    #material;
    /** The paragraph's evidence, the latest used first. */
    #near;
    constructor(paragraph, material) {
        this.#material = material;
        this.#near = this.#known(paragraph);
    }
    words(written) {
        const fault = faultIn(written, this.#material);
        if (fault)
            this.faults.push(fault);
        if (written)
            this.runs.push({ words: written.replace(/\s+/g, " ").replaceAll("'", "’") });
    }
    ids(written) {
        for (const [place, id] of (written.match(/E\d+/g) ?? []).entries()) {
            const quote = this.#material.evidence.get(id);
            if (!quote)
                this.faults.push(`There is no evidence ${id}.`);
            else
                this.#quote(quote, place ? "; " : "");
        }
    }
    marked(written, source = "") {
        const inner = written.replace(/^(?:[*_]+|.)|(?:[*_]+|.)$/gu, "");
        const [, words = "", stop = ""] = /^(.*?)([.,;:。，]*)$/su.exec(inner.trim()) ?? [];
        const { analyses, theme } = this.#material;
        const title = analyses
            .flatMap(({ sources: { book } }) => [book.title, book.title.replace(SUBTITLE, "")])
            .find((name) => comparable(name) === comparable(words));
        if (new RegExp(`^${IDS}$`).test(words))
            this.ids(words);
        else if (title)
            this.runs.push({ title });
        else if (comparable(words) === comparable(theme) && !source)
            this.words(words);
        else {
            const quote = locate(words, [...this.#known(source), ...this.#near], this.#material);
            if (quote)
                this.#quote(quote);
            else
                this.faults.push(`These words are not in the evidence, so they cannot be quoted: ${clip(words, 80)}`);
        }
        if (stop)
            this.runs.push({ words: stop });
    }
    #known(written) {
        return (written.match(/E\d+/g) ?? []).flatMap((id) => this.#material.evidence.get(id) ?? []);
    }
    #quote(quote, joint = "") {
        if (joint)
            this.runs.push({ words: joint });
        this.runs.push({ quote });
        this.#near.unshift(quote);
    }
}
/** Turns a model's paragraph into runs, in which every quotation is the book's own words. */
export function weave(written, material) {
    // Invisible characters could hide a mark or a citation from the patterns.
    const paragraph = written.replace(/(?![\u200c\u200d])\p{Cf}/gu, "").trim();
    const weaver = new Weaver(paragraph, material);
    let done = 0;
    for (const { 0: whole, index, groups = {} } of paragraph.matchAll(REFERENCE)) {
        weaver.words(paragraph.slice(done, index));
        if (groups.marked)
            weaver.marked(groups.marked, groups.source);
        else
            weaver.ids(groups.ids ?? "");
        done = index + whole.length;
    }
    weaver.words(paragraph.slice(done));
    return { runs: weaver.runs, faults: weaver.faults };
}
