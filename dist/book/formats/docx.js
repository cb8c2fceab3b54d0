import { oneLine, tidy } from "../draft.js";
import { checkLimit } from "./limits.js";
import { findAll, parseXml, textOf, walk } from "./markup.js";
/** Rejected changes, earlier formatting, readings, and drawings with their text boxes. */
const SKIPPED = /^(?:w:(?:del|moveFrom|[pr]PrChange|rt|drawing|pict|object|tabs)|mc:AlternateContent)$/;
const SIGNS = { "w:tab": " ", "w:br": "\n", "w:cr": "\n", "w:noBreakHyphen": "-" };
const CHAPTER_STYLE = /^chap(?:ter)?[ _-]?(?:title|head(?:ing)?|name|number|num|no)?$/i;
const BODY_TEXT_OUTLINE = 9;
const isOn = (attributes) => !/^(?:0|false|off)$/.test(attributes["w:val"] ?? "");
const settingOf = (parent, name) => findAll(parent, name)[0]?.attributes["w:val"];
const outlineLevel = (value) => Number(value) < BODY_TEXT_OUTLINE ? Number(value) + 1 : undefined;
function levelByName(name) {
    const rank = /^head(?:ing)?[ _-]?([1-9a-e])$/i.exec(name)?.[1];
    if (rank)
        return Number(rank) || rank.toLowerCase().charCodeAt(0) - "a".charCodeAt(0) + 2;
    return CHAPTER_STYLE.test(name) || /^part[ _-]?(?:title|head(?:ing)?|number)$/i.test(name) ? 1 : undefined;
}
/** A custom style is a heading by its outline level, by its name, or by the style that it is based on. */
function readStyles(source) {
    const elements = new Map(findAll(parseXml(source), "w:style").map((style) => [style.attributes["w:styleId"], style]));
    const levelOf = (style, steps = 10) => {
        if (!style || !steps)
            return undefined;
        const outline = settingOf(style, "w:outlineLvl");
        if (outline)
            return outlineLevel(outline);
        return (levelByName(settingOf(style, "w:name") ?? "") ?? levelOf(elements.get(settingOf(style, "w:basedOn")), steps - 1));
    };
    return new Map([...elements].map(([id = "", style]) => [id, { name: settingOf(style, "w:name") ?? id, level: levelOf(style) }]));
}
class DocumentReader {
    draft = { blocks: [] };
    #styles;
    #style = { name: "" };
    #text = "";
    #inText = false;
    #inProperties = false;
    #hidden = false;
    #markDeleted = false;
    #spaced = false;
    #chapterOpens = false;
    constructor(styles) {
        this.#styles = styles;
    }
    open(name, attributes) {
        const value = attributes["w:val"] ?? "";
        if (name === "w:del" && this.#inProperties)
            this.#markDeleted = true;
        if (SKIPPED.test(name))
            return false;
        if (name === "w:t")
            this.#inText = true;
        else if (name === "w:pPr")
            this.#inProperties = true;
        else if (name === "w:r")
            this.#hidden = false;
        else if (name === "w:vanish")
            this.#hidden = isOn(attributes);
        else if (name === "w:pStyle")
            this.#style = this.#styles.get(value) ?? { name: value, level: levelByName(value) };
        else if (name === "w:outlineLvl")
            this.#style = { ...this.#style, level: outlineLevel(value) };
        else if (name === "w:pageBreakBefore")
            this.#spaced ||= isOn(attributes);
        else if (attributes["w:type"] === "page" && name === "w:br")
            this.#breakPage();
        else
            this.#text += SIGNS[name] ?? "";
        return true;
    }
    text(text) {
        if (this.#inText && !this.#hidden)
            this.#text += text.replaceAll("\n", " ");
    }
    close(name) {
        if (name === "w:t")
            this.#inText = false;
        else if (name === "w:pPr")
            this.#inProperties = false;
        else if (name === "w:p") {
            // A paragraph whose mark was deleted runs on into the next.
            if (!this.#markDeleted)
                this.#flush();
            this.#markDeleted = false;
            this.#style = { name: "" };
        }
    }
    #breakPage() {
        this.#flush();
        this.#spaced = true;
    }
    #flush() {
        const { name, level } = this.#style;
        const { draft } = this;
        const text = tidy(this.#text);
        this.#text = "";
        // Word writes an automatic chapter number into an empty paragraph.
        this.#chapterOpens ||= CHAPTER_STYLE.test(name) && (text !== "" || /n(?:um|o)/i.test(name));
        if (!text)
            return;
        if (/^title$/i.test(name))
            draft.title ??= oneLine(text);
        if (/^author$/i.test(name))
            draft.author ??= oneLine(text);
        const block = { text, level, spaced: this.#spaced, link: /^toc ?\d/i.test(name) };
        const last = draft.blocks.at(-1);
        if (this.#chapterOpens && !(last?.entry && last.level)) {
            block.entry = { title: level ? oneLine(text) : "", depth: 1 };
            draft.exactEntries = true;
        }
        checkLimit("paragraphs", draft.blocks.push(block));
        this.#spaced = this.#chapterOpens = false;
    }
}
/** Comments, notes, headers and footers lie in other members, and field codes in other elements: none is read. */
export async function readDocx(archive, document) {
    const reader = new DocumentReader(readStyles((await archive.text("word/styles.xml")) ?? ""));
    walk((await archive.text(document)) ?? "", "xml", reader);
    const properties = parseXml((await archive.text("docProps/core.xml")) ?? "");
    const { draft } = reader;
    const title = textOf(properties, "dc:title");
    // Word fills in the creator from the account of whoever typed; it is meant only where the title was filled in too.
    return { ...draft, title: draft.title ?? title, author: draft.author ?? (title && textOf(properties, "dc:creator")) };
}
