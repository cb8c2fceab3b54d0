import { parseLabel } from "../chapters/labels.js";
import { commonest, quantile, shareOf } from "../draft.js";
const EDGE_LINES = 2;
const SLOT_HEIGHT = 3;
const LEAST_FURNITURE_SHARE = 0.6;
export function bodySize(lines) {
    const sizes = lines.map((line) => line.size);
    const longer = lines.filter((line) => line.text.length > 30).map((line) => line.size);
    return quantile(longer.length ? longer : sizes, 0.5);
}
function edgeLines(lines) {
    const downward = lines.toSorted((a, b) => b.y - a.y);
    return downward.filter((_line, index) => index < EDGE_LINES || index >= lines.length - EDGE_LINES);
}
/** The numbers at either end of a line, unless that is the number of a heading such as "Chapter 3". */
function numbersAtEnds({ text }) {
    const label = parseLabel(text);
    if (label && label.role !== "other" && !label.title)
        return [];
    const found = [/^\W{0,3}(?:page )?(\d{1,5})\b/i.exec(text), /\b(\d{1,5})\W{0,3}$/.exec(text)];
    return found.flatMap((number) => (number ? [Number(number[1])] : []));
}
/** By how much the printed numbers run ahead of the count of sheets. */
function printedOffset(edges) {
    const offsets = edges.flatMap((lines, index) => lines.flatMap(numbersAtEnds).map((number) => number - index - 1));
    const offset = commonest(offsets);
    const agreeing = offsets.filter((other) => other === offset).length;
    return agreeing >= Math.max(Math.min(2, edges.length), edges.length / 3) ? offset : undefined;
}
function headingFinder(headings) {
    const lettersOf = (text = "") => text.toLowerCase().replace(/\P{L}/gu, "");
    const known = new Set(headings.map(({ text }) => lettersOf(text)).filter(Boolean));
    return ({ text }) => known.has(lettersOf(text)) || known.has(lettersOf(parseLabel(text)?.title));
}
/**
 * Takes out running headers and page numbers. They are known by their height on the page: one at which most lines
 * repeat, echo a heading or carry the page's number. So a header that names the chapter goes, and its heading stays.
 */
export function withoutFurniture(pages) {
    const largest = bodySize(pages.flat()) * 1.15;
    const edges = pages.map((lines) => edgeLines(lines).filter((line) => line.size <= largest));
    const offset = printedOffset(edges);
    const numberOf = (index) => index + 1 + (offset ?? 0);
    const described = edges.flatMap((lines, index) => lines.map((line) => ({
        line,
        slot: Math.round(line.y / SLOT_HEIGHT),
        numbered: (offset !== undefined && numbersAtEnds(line).includes(numberOf(index))) || /^[ivxl]+$/.test(line.text),
    })));
    const namesHeading = headingFinder(pages.flat().filter((line) => line.size > largest));
    const furniture = new Set();
    for (const slot of Map.groupBy(described, (edge) => edge.slot).values()) {
        const alike = Map.groupBy(slot, ({ line }) => line.text);
        const telling = slot.filter(({ line, numbered }) => numbered || (alike.get(line.text)?.length ?? 0) > 1 || namesHeading(line));
        if (telling.length < slot.length * LEAST_FURNITURE_SHARE)
            continue;
        const running = slot.length >= Math.max(2, pages.length / 4);
        if (running || shareOf(slot, (edge) => edge.numbered) === 1)
            for (const { line } of slot)
                furniture.add(line);
    }
    return pages.map((lines, index) => ({
        number: numberOf(index),
        lines: lines.filter((line) => !furniture.has(line)),
    }));
}
