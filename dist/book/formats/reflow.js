import { parseLabel } from "../chapters/labels.js";
import { endsSentence } from "../chapters/shapes.js";
import { commonest, quantile, shareOf } from "../draft.js";
import { checkLimit } from "./limits.js";
import { columns, lineJoiner } from "./line-joiner.js";
/** No one wraps wider than this, and hardly a line of verse is as long. */
const WIDEST_WRAP = 140;
const NARROWEST_WRAP = 30;
const LONGEST_VERSE = 60;
/** Ends a line whose break must stay. */
export const HARD_BREAK = "\u2028";
function countLines(source) {
    let lines = 1;
    for (let at = source.indexOf("\n"); at >= 0; at = source.indexOf("\n", at + 1))
        lines++;
    return lines;
}
function linesOf(source) {
    checkLimit("paragraphs", countLines(source));
    const lines = [];
    let blanksBefore = 0;
    for (const [raw] of source.matchAll(/[^\n]*\n?/g)) {
        const text = raw.trim() + (raw.endsWith(`${HARD_BREAK}\n`) ? HARD_BREAK : "");
        if (text.trim()) {
            const indent = columns(raw.slice(0, raw.length - raw.trimStart().length).replaceAll("\t", "    "));
            lines.push({ text, indent, width: indent + columns(text), blanksBefore });
            blanksBefore = 0;
        }
        else
            blanksBefore++;
    }
    return lines;
}
/** The sentence plainly goes on: in a small letter, or after a letter of a script that has no capitals. */
function runsOn(line, next) {
    return /^\p{Ll}/u.test(next.text) || /\p{Lo}$/u.test(line.text.slice(-2));
}
/** Some converters put a blank line after every wrapped line. */
function undoDoubleSpacing(lines) {
    const brokenOff = (line, index) => line.blanksBefore === 1 && /^\p{Ll}/u.test(line.text) && (lines[index - 1]?.width ?? 0) > NARROWEST_WRAP;
    if (shareOf(lines, (line) => line.blanksBefore) < 0.95 || shareOf(lines, brokenOff) < 0.3)
        return;
    for (const line of lines)
        line.blanksBefore = Math.max(0, line.blanksBefore - 1);
}
function layoutOf(lines) {
    const pairs = lines.flatMap((line, index) => {
        const next = lines[index + 1];
        return next && !next.blanksBefore ? [{ line, next }] : [];
    });
    const runOn = pairs.filter(({ line, next }) => runsOn(line, next));
    const widths = runOn.map(({ line }) => line.width);
    const margin = commonest(runOn.map(({ next }) => next.indent)) ?? 0;
    const wrap = quantile(widths, 0.75);
    const wrapped = widths.length > pairs.length * 0.03 &&
        wrap >= NARROWEST_WRAP &&
        wrap <= WIDEST_WRAP &&
        shareOf(pairs, ({ line }) => line.width > wrap * 1.5) < 0.05 &&
        shareOf(widths, (width) => width > wrap * 0.8) > 0.7;
    const packed = wrapped
        ? pairs.length > lines.length * 0.95
        : pairs.length > lines.length / 2 && shareOf(pairs, ({ line }) => line.width > WIDEST_WRAP) > 0.05;
    return { wrap: wrapped ? wrap : undefined, packed, margin, join: lineJoiner(lines.map((line) => line.text)) };
}
/** The break is there only because the next word did not fit. */
function isSoft(line, next, { wrap }) {
    if (line.text.endsWith(HARD_BREAK))
        return false;
    if (!wrap)
        return line.width > LONGEST_VERSE && /^\p{Ll}/u.test(next.text);
    if (line.width > wrap * 1.5)
        return runsOn(line, next);
    const nextWord = /^[!-\u2e7f]{0,30}/.exec(next.text)?.[0].length ?? 0;
    return line.width + 1 + nextWord > wrap * (runsOn(line, next) ? 0.65 : 0.88);
}
function isHeadingLine({ text, width }, layout) {
    const label = width < (layout.wrap ?? WIDEST_WRAP) * 0.8 ? parseLabel(text.trim()) : undefined;
    return label !== undefined && label.role !== "other";
}
function startsParagraph(group, index, layout) {
    const [line, next, after] = [group[index - 1], group[index], group[index + 1]];
    if (!line || !next)
        return true;
    const soft = isSoft(line, next, layout);
    if (!soft && isHeadingLine(next, layout))
        return true;
    if (!soft && isHeadingLine(line, layout) && (group.length > 3 || endsSentence(next.text)))
        return true;
    if (!layout.wrap) {
        const opensStanza = next.indent > Math.max(line.indent, after?.indent ?? 0) + 3 && endsSentence(line.text);
        return !soft && (layout.packed || opensStanza || Math.max(line.width, next.width) > WIDEST_WRAP);
    }
    if (layout.packed)
        return !soft || (next.indent > layout.margin && !runsOn(line, next));
    const indented = next.indent > Math.min(line.indent, after?.indent ?? line.indent) && !runsOn(line, next);
    return indented && endsSentence(line.text) && after !== undefined && next.width > layout.wrap * 0.85;
}
function joinLines(lines, layout) {
    const soft = lines.slice(1).map((next, index) => isSoft(lines[index] ?? next, next, layout));
    const verse = shareOf(soft, Boolean) < 0.5;
    return lines
        .map((line, index) => {
        const next = lines[index + 1];
        if (!next)
            return line.text;
        const joined = soft[index] && (!verse || runsOn(line, next));
        return joined ? layout.join(line.text, next.text) : `${line.text}\n`;
    })
        .join("");
}
function splitWhere(items, starts) {
    const groups = [];
    items.forEach((item, index) => {
        if (!index || starts(item, index))
            groups.push([item]);
        else
            groups.at(-1)?.push(item);
    });
    return groups;
}
/** Paragraphs from lines, however they were wrapped and spaced. Verse keeps its lines. The text is not yet tidy. */
export function reflow(source) {
    const lines = linesOf(source);
    undoDoubleSpacing(lines);
    const layout = layoutOf(lines);
    const paragraphs = splitWhere(lines, (line) => line.blanksBefore > 0).flatMap((group) => splitWhere(group, (_line, index) => startsParagraph(group, index, layout)));
    const usualGap = commonest(paragraphs.slice(1).map(([first]) => first?.blanksBefore)) ?? 1;
    return paragraphs.map((paragraph, index) => ({
        text: joinLines(paragraph, layout),
        spaced: !index || (paragraph[0]?.blanksBefore ?? 0) > Math.max(usualGap, layout.packed ? 0 : 1),
    }));
}
