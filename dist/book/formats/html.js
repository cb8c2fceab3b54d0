import { oneLine, SCENE_BREAK, tidy } from "../draft.js";
import { checkLimit } from "./limits.js";
import { joinsWithoutSpace } from "./line-joiner.js";
import { walk } from "./markup.js";
import { readText } from "./text.js";
const BLOCK = /^(?:p|div|h[1-6]|li|d[dlt]|[ou]l|tr|table|pre|hr|blockquote|section|article|aside|header|footer|hgroup|main|center|address|body)$/;
const SKIPPED = /^(?:script|style|template|noscript|svg|nav|r[tp]|del|figcaption|button|select|iframe|video|audio)$/;
/** Classes and EPUB roles of what is printed beside the prose. */
const MARGINAL = /(?:^|\s)(?:doc-)?(?:noteref|backlink|pagenum|pageno|page-?number|lnum|line-?num(?:ber)?|fnanchor|footnote-ref|(?:wp-)?caption(?:-text)?)(?:\s|$)/i;
const STANZA = /(?:^|\s)(?:stanza|linegroup|line-group|lg)(?:\s|$)/i;
const VERSE_LINE = /(?:^|\s)(?:line|l|verse-?line|i\d)(?:\s|$)/i;
const MATTER = [
    [/\b(?:prologue|epilogue|chapter|bodymatter)\b/, "body"],
    [/\b(?:frontmatter|titlepage|copyright-page|dedication)\b/, "front"],
    [/\b(?:backmatter|endnotes|rearnotes|colophon)\b/, "back"],
];
const LONGEST_LINE = 160;
function isSkipped(name, attributes, roles) {
    if (SKIPPED.test(name) || attributes.hidden !== undefined || /display: ?none/.test(attributes.style ?? ""))
        return true;
    if (/pagebreak/.test(roles))
        return !BLOCK.test(name);
    return MARGINAL.test(roles) || (name === "aside" && /note/.test(roles));
}
function isVerseLine(name, roles, parent) {
    return /^(?:p|div)$/.test(name) && !STANZA.test(roles) && (parent.stanza || VERSE_LINE.test(roles));
}
class HtmlReader {
    draft = { blocks: [], anchors: new Map() };
    #frames = [];
    #root = { name: "", preformatted: false, stanza: false, line: false, raised: false };
    #pieces = [];
    #linked = "";
    get #frame() {
        return this.#frames.at(-1) ?? this.#root;
    }
    open(name, attributes) {
        const parent = this.#frame;
        const type = `${attributes["epub:type"] ?? ""} ${attributes.role ?? ""}`;
        const roles = `${attributes.class ?? ""} ${type}`;
        const level = /^h[1-6]$/.test(name) ? Number(name[1]) : undefined;
        const line = isVerseLine(name, roles, parent);
        if (BLOCK.test(name) && !line)
            this.flush();
        for (const id of [attributes.id, attributes.name])
            if (id)
                this.draft.anchors.set(id, this.draft.blocks.length);
        if (isSkipped(name, attributes, roles))
            return false;
        this.#readEmptyElement(name, attributes);
        if (name === "sup" && parent.linkFrom !== undefined)
            parent.raised = true;
        const declared = /^(?:body|section|article)$/.test(name) && MATTER.find(([pattern]) => pattern.test(type))?.[1];
        this.#frames.push({
            name,
            level: level ?? parent.level,
            // A dedication or the notes inside a chapter do not end the chapter.
            matter: parent.matter === "body" ? "body" : declared || parent.matter,
            preformatted: name === "pre" || parent.preformatted,
            stanza: STANZA.test(roles),
            line,
            linkFrom: name === "a" && attributes.href ? this.#pieces.length : undefined,
            raised: name === "sup" || parent.raised,
        });
        return true;
    }
    text(text) {
        const { name, preformatted } = this.#frame;
        if (name === "title")
            this.draft.title = `${this.draft.title ?? ""}${text}`;
        else
            this.#pieces.push(preformatted ? text : text.replace(/[ \t\r\n]+/g, unwrap));
    }
    close(name) {
        const { line, linkFrom, raised } = this.#frame;
        if (linkFrom !== undefined)
            this.#closeLink(linkFrom, raised);
        if (line)
            this.#pieces.push("\u2028");
        else if (BLOCK.test(name))
            this.flush();
        this.#frames.pop();
    }
    flush() {
        const { level, matter, preformatted } = this.#frame;
        const raw = this.#pieces.join("");
        // Two line breaks in a row are how many pages part their paragraphs.
        const texts = level ? [raw] : raw.split(/\n[ \u00a0]*\n/).flatMap(atLineBreaks);
        const blocks = preformatted
            ? readText(raw).blocks
            : texts.map((text) => ({ text: tidy(text.replaceAll("\u2028", "\n")), level }));
        const link = this.#linked !== "" && tidy(this.#linked).length > tidy(raw).length * 0.6;
        for (const block of blocks)
            if (block.text)
                this.draft.blocks.push({ ...block, matter, link: link && !level });
        checkLimit("paragraphs", this.draft.blocks.length);
        this.#pieces = [];
        this.#linked = "";
    }
    #readEmptyElement(name, attributes) {
        const { draft } = this;
        if (name === "br")
            this.#pieces.push("\n");
        else if (name === "td" || name === "th")
            this.#pieces.push(" ");
        else if (name === "hr")
            draft.blocks.push({ text: SCENE_BREAK, matter: this.#frame.matter });
        else if (name === "html")
            draft.language = attributes.lang ?? attributes["xml:lang"];
        else if (name === "meta" && /^(?:author|dc\.creator)$/i.test(attributes.name ?? ""))
            draft.author = attributes.content;
        // A picture stands for an ornate first letter.
        else if (name === "img" && /^[“"]?\p{Lu}$/u.test(attributes.alt ?? ""))
            this.#pieces.push(attributes.alt ?? "");
    }
    #closeLink(from, raised) {
        const words = this.#pieces.slice(from).join("").trim();
        const isNoteMark = /^(?:\[\w{1,4}\]|[*†‡↩]{1,3})$/.test(words) || (raised && /^\(?\w{1,4}\)?$/.test(words));
        if (isNoteMark)
            this.#pieces.length = Math.min(from, this.#pieces.length);
        else
            this.#linked += words;
    }
}
/** Where lines are too long for verse or for wrapping, each single line break ends a paragraph. */
function atLineBreaks(text) {
    const lines = text.split("\n");
    return lines.filter(({ length }) => length > LONGEST_LINE).length > 1 ? lines : [text];
}
/** A line end in the source is a space, except between characters of a script that has none. */
function unwrap(space, at, text) {
    if (!space.includes("\n"))
        return " ";
    const [before, after] = [text.charAt(at - 1), text.charAt(at + space.length)];
    return joinsWithoutSpace(before, "") && joinsWithoutSpace("", after) ? "" : " ";
}
export function readHtml(source) {
    const reader = new HtmlReader();
    walk(source, "html", reader);
    reader.flush();
    // What follows a bar is the name of the site.
    return { ...reader.draft, title: oneLine(reader.draft.title ?? "").split(" | ")[0] || undefined };
}
