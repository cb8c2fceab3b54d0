import { oneLine, tidy } from "../draft.js";
import { HARD_BREAK, reflow } from "./reflow.js";
import { withoutEmphasis, withUnixLines } from "./text.js";
const FRONT_MATTER = /^\s{0,20}---[ \t]*\n((?=[\w-]+ ?:|#)[\s\S]{0,20000}?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const HEADING = /^ {0,3}(#{1,6})[ \t]+(\S.{0,400})$/gm;
const TAG = /<\/?(?:a|b|i|u|p|em|strong|span|div|center|small|sub|sup|img|font|hr|h[1-6])(?:\s[^<>]{0,500})?\/?>/gi;
/** Escaped signs wait among Unicode's noncharacters while the marks around them are taken out. */
const SIGNS = "\\`*_{}[]()<>#+-.!|~&$\"'=";
const FIRST_STAND_IN = 0xfdd0;
const protect = (text) => text.replace(/[\\`*_[\]<>#~&]/g, (sign) => String.fromCharCode(FIRST_STAND_IN + SIGNS.indexOf(sign)));
const restore = (text) => text.replace(/[\ufdd0-\ufdef]/g, (standIn) => SIGNS.charAt(standIn.charCodeAt(0) - FIRST_STAND_IN));
export function looksLikeMarkdown(source) {
    const head = withUnixLines(source.slice(0, 100_000));
    return FRONT_MATTER.test(head) || /(?:^|\n\n)#{1,6} +[^\s#]/.test(head);
}
async function detailsIn(frontMatter) {
    const { parseDocument, isScalar, isSeq } = await import("yaml");
    // Nodes are read as they are written, so that no alias is expanded and a mistake in one field spoils no other.
    const document = parseDocument(frontMatter, { schema: "failsafe" });
    const field = (...names) => {
        const node = names.map((name) => document.get(name, true)).find(Boolean);
        const values = (isSeq(node) ? node.items : [node]).filter(isScalar);
        return oneLine(values.map(({ value }) => value).join(", ")) || undefined;
    };
    return { title: field("title", "Title"), author: field("author", "authors"), language: field("lang", "language") };
}
function withoutComments(source) {
    const [first = "", ...opened] = source.split("<!--");
    return first + opened.map((piece) => piece.slice(piece.includes("-->") ? piece.indexOf("-->") + 3 : 0)).join("");
}
function withoutBlockMarks(source) {
    return withoutComments(source)
        .replace(/^ {0,3}(?:```|~~~).*$|^ {0,3}\[[^\]^\n]{1,100}\]: +\S+.*$/gm, "")
        .replace(/^(?: {0,3}> ?){1,20}/gm, "")
        .replace(/(?<=\S)(?:\\|<br ?\/?>) ?\n|(?<=\S) {2,4}\n(?=[^\n\p{Ll}])|<br ?\/?>/gu, `${HARD_BREAK}\n`)
        .replace(/^( {0,3}(?:={3,}|-{3,})) *$/gm, "$1\n")
        .replace(HEADING, "\n$1 $2\n");
}
function withoutInlineMarks(text, decodeEntities) {
    const plain = text
        .replace(/\\([!-/:-@[-`{-~])/g, (_escape, sign) => protect(sign))
        .replace(/`([^`]{1,500})`/g, (_span, code) => protect(code))
        .replace(/!\[[^[\]]{0,500}\]\([^()]{0,2000}\)|!\[\[[^[\]]{1,200}\]\]|\[\^[^[\]\s]{1,40}\]:?/g, "")
        .replace(/\[\[(?:[^[\]|]{1,200}\|)?([^[\]|]{1,200})\]\]/g, "$1")
        .replace(/\[([^[\]]{1,500})\]\([^()]{0,2000}\)/g, "$1")
        .replace(/~~([^~]{1,2000})~~/g, "$1")
        .replace(TAG, "");
    return restore(withoutEmphasis(plain).replace(/&#?\w{1,30};/g, decodeEntities));
}
/** A line with a rule of dashes or equals signs under it. */
function underlinedHeading(text) {
    const found = /^([^\n]{1,150})[\n ](?:(={3,})|-{3,})$/.exec(text);
    const title = found?.[1];
    return title && (text.includes("\n") || found[2]) ? { text: title, level: found[2] ? 1 : 2 } : undefined;
}
function asHeading(text) {
    const [, marks, title] = /^(#{1,6}) (.{1,400})$/.exec(text) ?? [];
    if (!marks || !title)
        return underlinedHeading(text);
    return { text: title.replace(/ #+$| \{[#.-][^{}]*\}$/, ""), level: marks.length };
}
export async function readMarkdown(source) {
    const lines = withUnixLines(source);
    const [frontMatter = "", fields] = FRONT_MATTER.exec(lines) ?? [];
    const decodeEntities = /&#?\w{1,30};/.test(lines) ? (await import("./markup.js")).plainText : String;
    const blocks = reflow(withoutBlockMarks(lines.slice(frontMatter.length))).map((paragraph) => {
        const text = tidy(paragraph.text.replaceAll(HARD_BREAK, ""));
        const block = asHeading(text) ?? { text, link: /^(?:[-*+] |\d+\. )?\[[^\]]+\]\(#/.test(text) };
        return { ...block, text: tidy(withoutInlineMarks(block.text, decodeEntities)) };
    });
    return { ...(fields ? await detailsIn(fields) : {}), blocks: blocks.filter((block) => block.text) };
}
