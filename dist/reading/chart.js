import { bar } from "../wording.js";
const MOST_ROWS = 12;
const SCALE = 10;
/** `ch. 3`, `ch. 3–5`, or `Prologue – ch. 2`. */
export function chaptersLabel(first, last) {
    if (first === last)
        return first;
    const number = /^ch\. (\d+)$/.exec(last)?.[1];
    return number && first.startsWith("ch. ") ? `${first}–${number}` : `${first} – ${last}`;
}
function rowOf(points, byChapter) {
    const [first, last] = [points[0], points.at(-1)];
    if (!first || !last)
        return "";
    const level = Math.round(points.reduce((sum, { engagement }) => sum + engagement, 0) / points.length);
    const chunks = first === last ? `chunk ${first.chunk}` : `chunks ${first.chunk}–${last.chunk}`;
    const place = byChapter ? chaptersLabel(first.chapters[0], last.chapters[1]) : chunks;
    // The bar comes first, and a figure space pads the number, so that rows line up in a chat's proportional font.
    return `${bar(level / SCALE)} ${String(level).padStart(2, "\u2007")}  ${place}`;
}
/** A bar for each chunk, or in a long book for the mean of each run of chunks. */
export function engagementChart(points) {
    const rows = Math.min(MOST_ROWS, points.length);
    const edge = (row) => Math.round((row * points.length) / rows);
    const groups = Array.from({ length: rows }, (_, row) => points.slice(edge(row), edge(row + 1)));
    const places = new Set(groups.map((group) => `${group[0]?.chapters[0]} ${group.at(-1)?.chapters[1]}`));
    return groups.map((group) => rowOf(group, places.size === rows));
}
