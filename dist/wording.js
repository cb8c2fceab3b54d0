/** "1 chapter", "12,345 words". */
export function count(amount, singular, plural = `${singular}s`) {
    return `${amount.toLocaleString("en")} ${amount === 1 ? singular : plural}`;
}
/** "62%", or with one place "61.5%". */
export const percent = (share, places = 0) => `${(100 * share).toFixed(places)}%`;
export const BAR_CELLS = 10;
/** A share from 0 to 1 as `██████░░░░`. Both blocks have one width, so bars line up in a chat's proportional font. */
export const bar = (share) => "█".repeat(Math.round(share * BAR_CELLS)).padEnd(BAR_CELLS, "░");
/** With every run of spaces and line breaks as one space, and none at the ends. */
export const singleSpaced = (text) => text.replace(/\s+/g, " ").trim();
/** One line of at most `most` characters, cut at a word where there is one. */
export function clip(text, most) {
    const line = singleSpaced(text);
    if (line.length <= most)
        return line;
    const head = line.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, "");
    const lastSpace = head.lastIndexOf(" ");
    return `${lastSpace > most / 2 ? head.slice(0, lastSpace) : head}…`;
}
/** "Ann, Bob and Cy". */
export function listOf(items, joiner = "and") {
    return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;
}
/** Text that Markdown shows as it is: no emphasis, links, tags, headings or lists come out of it. */
export function escapeMarkdown(text) {
    return text
        .replace(/[\\`*_[\]<>~|#$&]/g, "\\$&")
        .replace(/^(\s*)([-+=])/gm, "$1\\$2")
        .replace(/^(\s*\d+)([.)])(?=\s|$)/gm, "$1\\$2");
}
