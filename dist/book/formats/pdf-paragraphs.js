import { parseLabel } from "../chapters/labels.js";
import { endsInLeader, endsSentence } from "../chapters/shapes.js";
import { commonest, quantile } from "../draft.js";
import { lineJoiner } from "./line-joiner.js";
import { bodySize } from "./pdf-pages.js";
const HEADING_SCALE = 1.15;
const PARAGRAPH_GAP = 1.3;
const HEADING_GAP = 2.4;
/** Left and right pages may have different margins. */
function placeLines(pages) {
    const margins = [0, 1].map((side) => {
        const lines = pages.filter((_page, index) => index % 2 === side).flatMap((page) => page.lines);
        const [lefts, rights] = [lines.map((line) => line.left), lines.map((line) => line.right)];
        return { left: quantile(lefts, 0.1), right: quantile(rights, 0.9) };
    });
    return pages.flatMap(({ number, lines }, index) => {
        const { left = 0, right = 0 } = margins[index % 2] ?? {};
        return lines.map((line) => ({ ...line, page: number, indent: line.left - left, room: right - line.right }));
    });
}
/** The next line's first word would have fitted, so the break was meant. */
function stopsShort(line, next) {
    const letterWidth = (next.right - next.left) / next.text.length;
    const firstWord = /^[!-\u2e7f]*/.exec(next.text)?.[0].length ?? 0;
    return line.room > (firstWord + 2) * letterWidth * 1.25;
}
function breakBetween(line, next, { size, leading }) {
    const drop = line.page === next.page ? line.y - next.y : 0;
    if (Math.abs(line.size - next.size) > size * 0.1 || endsInLeader(line.text))
        return "paragraph";
    if (line.size > size * HEADING_SCALE) {
        const apart = parseLabel(line.text)?.title === "" || parseLabel(next.text)?.word;
        return drop > 0 && drop < line.size * 1.7 && !apart ? "none" : "paragraph";
    }
    return drop > leading * PARAGRAPH_GAP ? "paragraph" : breakInBody(line, next, size);
}
function breakInBody(line, next, size) {
    const short = stopsShort(line, next);
    const [inset, nextInset] = [line.indent > size * 0.6, next.indent > size * 0.6];
    const small = /^\p{Ll}/u.test(next.text);
    if (small && (!short || !nextInset))
        return "none";
    const ended = endsSentence(line.text);
    if (nextInset && !inset)
        return ended || short ? "paragraph" : "none";
    if (!short)
        return nextInset && ended ? "paragraph" : "none";
    return ended || line.page !== next.page || inset !== nextInset || parseLabel(line.text)?.word ? "paragraph" : "line";
}
/** Paragraphs from the lines of all pages, rejoined across lines and pages, each page's beginning noted. */
export function paragraphsOf(pages) {
    const lines = placeLines(pages);
    const drops = lines.map((line, index) => Math.round((lines[index - 1]?.y ?? 0) - line.y)).filter((drop) => drop > 0);
    const size = bodySize(lines);
    const setting = { size, leading: commonest(drops) ?? size * 1.2 };
    const headingSizes = [...new Set(lines.map((line) => Math.round(line.size)))].sort((a, b) => b - a);
    const join = lineJoiner(lines.map((line) => line.text));
    const blocks = [];
    let opens = true;
    for (const [index, line] of lines.entries()) {
        const [previous, next] = [lines[index - 1], lines[index + 1]];
        const newPage = previous?.page !== line.page;
        if (opens) {
            const level = line.size > size * HEADING_SCALE ? headingSizes.indexOf(Math.round(line.size)) + 1 : undefined;
            blocks.push({ text: "", level, spaced: newPage || previous.y - line.y > setting.leading * HEADING_GAP });
        }
        const block = blocks.at(-1);
        if (newPage && line.page > 0)
            block.pages = [...(block.pages ?? []), { number: line.page, start: block.text.length }];
        const kind = next ? breakBetween(line, next, setting) : "paragraph";
        opens = kind === "paragraph";
        block.text += next && kind === "none" ? join(line.text, next.text) : line.text + (opens ? "" : "\n");
    }
    return blocks;
}
