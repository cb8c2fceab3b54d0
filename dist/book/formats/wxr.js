import { NarrativeError } from "../../errors.js";
import { count } from "../../wording.js";
import { commonest, oneLine } from "../draft.js";
import { readHtml } from "./html.js";
import { findAll, parseXml, plainText, textOf } from "./markup.js";
import { damaged } from "./refusals.js";
const MATTER = { "front-matter": "front", "back-matter": "back" };
const MEDIA = /\[(caption|video|audio|embed|footnote)\b[^\]]{0,1000}\][\s\S]{0,3000}?\[\/\1\]/g;
/** Other words in brackets are the author's own. */
const SHORTCODE = /\[\/?(?:caption|video|audio|embed|gallery|playlist)\b[^\]]{0,1000}\]|\[[\w-]+ \w+=[^\]]{0,1000}\]|\[\/[\w-]+\]/g;
function itemOf(element) {
    const field = (name) => element.children.find((child) => child.name === name)?.text.trim() ?? "";
    return {
        id: field("wp:post_id"),
        parent: field("wp:post_parent"),
        type: field("wp:post_type"),
        title: oneLine(plainText(field("title"))),
        order: Number(field("wp:menu_order")),
        date: field("wp:post_date"),
        html: field("content:encoded"),
        creator: field("dc:creator"),
        published: /^(?:publish|web-only)$/.test(field("wp:status")) && !field("wp:post_password"),
    };
}
const inOrder = (a, b) => a.order - b.order || a.date.localeCompare(b.date) || +a.id - +b.id;
/** Pressbooks orders by part and place. A blog is read oldest first, and a site without posts by its pages. */
function readingOrder(items) {
    const ofType = (type) => items.filter((item) => item.type === type).sort(inOrder);
    const [parts, chapters, posts] = [ofType("part"), ofType("chapter"), ofType("post")];
    if (!chapters.length)
        return posts.length ? posts.sort((a, b) => a.date.localeCompare(b.date)) : ofType("page");
    const partIds = new Set(parts.map((part) => part.id));
    const byPart = Map.groupBy(chapters, (chapter) => (partIds.has(chapter.parent) ? chapter.parent : ""));
    const inParts = parts.flatMap((part) => (byPart.has(part.id) ? [part, ...(byPart.get(part.id) ?? [])] : []));
    return [...ofType("front-matter"), ...(byPart.get("") ?? []), ...inParts, ...ofType("back-matter")];
}
function blocksOf({ html, title, type }) {
    const prose = html.replace(MEDIA, "").replace(SHORTCODE, "").replace(/\r\n?/g, "\n");
    // The classic editor stores bare line ends, which WordPress turns into paragraphs when it shows them.
    const marked = /<p[ >]/.test(prose) ? prose.replace(/\n\n/g, "<br><br>") : prose.replace(/(?:<br ?\/?>)?\n/g, "<br>");
    const matter = MATTER[type] ?? "body";
    const blocks = readHtml(marked).blocks.map(({ text }) => ({ text, matter }));
    if (!blocks.length && type !== "part")
        return [];
    const entry = { title, depth: type === "part" ? 1 : 2 };
    if (title)
        return [{ text: title, level: entry.depth, matter, entry }, ...blocks];
    return blocks.map((block, index) => (index ? block : { ...block, entry }));
}
export function readWxr(source) {
    if (!source.includes("</channel>"))
        throw damaged("WordPress export, cut off before its end");
    const root = parseXml(source);
    const items = findAll(root, "item").map(itemOf);
    const chosen = readingOrder(items.filter((item) => item.published));
    if (!chosen.length) {
        throw new NarrativeError("unreadable", "It has no published posts or chapters.", "Publish them and export again.");
    }
    const held = items.filter((item) => !item.published && /^(?:post|chapter)$/.test(item.type)).length;
    const login = commonest(chosen.map((item) => item.creator));
    const account = findAll(root, "wp:author").find((author) => textOf(author, "wp:author_login") === login);
    return {
        title: plainText(textOf(root, "title") ?? "") || undefined,
        author: (account && textOf(account, "wp:author_display_name")) || login || undefined,
        language: textOf(root, "language"),
        blocks: chosen.flatMap(blocksOf),
        exactEntries: true,
        warnings: held ? [`Left out ${count(held, "unpublished or protected item")}.`] : [],
    };
}
