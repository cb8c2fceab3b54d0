import { chapterLabel } from "../../book/quote.js";
import { plainText, proseOf } from "../../notes/syntax.js";
import { tokensOf } from "../../search/terms.js";
import { clip } from "../../wording.js";
const CITATION = /\(([^()]*?)(?:, ¶ \d+)?(?:, p\. \d+)?\)\s*$/;
const QUOTATION = /“([^“”]+)”|"([^"]+)"/g;
const wordsOf = (text) => tokensOf(text).join(" ");
const labelOf = (chapter) => chapterLabel(chapter).replace(/[()]/g, "").replace(/\s+/g, " ").trim();
/** Quotations on a line that ends with a citation must stand in that chapter, word for word. Punctuation may differ. */
export function quoteFindings(notes, book, horizon) {
    const read = book.chapters
        .filter(({ start }) => start < horizon)
        .map((chapter) => ({
        label: labelOf(chapter),
        words: wordsOf(book.text.slice(chapter.start, Math.min(horizon, chapter.end))),
    }));
    const labels = new Set(read.map(({ label }) => label));
    function complaintAbout(quotation, cited) {
        const parts = quotation.split(/…|\.\.\./).map(wordsOf);
        const holds = ({ words }) => parts.every((part) => words.includes(part));
        if (read.some((chapter) => chapter.label === cited && holds(chapter)))
            return undefined;
        const elsewhere = read.find(holds)?.label;
        return `“${clip(quotation, 60)}” ${elsewhere ? `is in ${elsewhere}, not in ${cited}` : "is not in the book, as far as it has been read"}.`;
    }
    return notes.flatMap((note) => proseOf(note).flatMap(({ number, text }) => {
        const line = plainText(text);
        const [citation = "", cited = ""] = CITATION.exec(line) ?? [];
        if (!labels.has(cited) && !/^ch\. \d+$/.test(cited) && !citation.includes("¶"))
            return [];
        return [...line.slice(0, -citation.length).matchAll(QUOTATION)].flatMap(([, curly, straight]) => {
            const message = complaintAbout(curly ?? straight ?? "", cited);
            return message ? [{ rule: "stale-quote", severity: "error", path: note.path, line: number, message }] : [];
        });
    }));
}
