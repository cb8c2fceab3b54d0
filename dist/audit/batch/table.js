import { parse } from "csv-parse/sync";
import { oneLine } from "../../book/draft.js";
import { withUnixLines } from "../../book/formats/text.js";
import { fold } from "../../book/words.js";
import { messageOf, NarrativeError } from "../../errors.js";
import { comparable } from "../../vault/books.js";
import { clip } from "../../wording.js";
const DELIMITERS = [",", ";", "\t", "|"];
/** A title or a note may stand above the header. */
const LINES_SEARCHED = 30;
const COLUMNS = {
    id: /^(?:story ?)?id$/,
    book: /^book(?: ?name)?$/,
    character: /^char(?:acter)?$/,
    backstory: /^(?:content|backstory)$/,
    label: /^label$/,
};
const LABELS = [
    [/^(?:consistent|true|1(?:[.,]0+)?)$/i, "consistent"],
    [/^(?:inconsistent|contradict(?:s|ed|ion|ory)?|false|0(?:[.,]0+)?)$/i, "inconsistent"],
];
export function labelOf(written) {
    const [, label] = LABELS.find(([pattern]) => pattern.test(fold(written).replace(/\.$/, ""))) ?? [];
    if (label || !written)
        return { label };
    return { problem: `Its label "${clip(written, 40)}" is neither consistent (1) nor contradict (0).` };
}
const placeOf = (header, column) => header.findIndex((cell) => COLUMNS[column].test(comparable(cell)));
function findHeader(lines) {
    for (const [line, text] of lines.slice(0, LINES_SEARCHED).entries()) {
        const fits = (cells) => ["id", "book", "backstory"].every((column) => placeOf(cells, column) >= 0);
        const delimiter = DELIMITERS.find((candidate) => fits(text.split(candidate)));
        if (delimiter)
            return { line, delimiter };
    }
    throw new NarrativeError("invalid_input", "It has no header with the columns id, book_name and content.", "Begin it with the line id,book_name,char,content.");
}
/** The cells of a CSV from some line on, without empty rows. */
export function cellsOf(text, delimiter = ",", fromLine = 1) {
    const lines = withUnixLines(text).split("\n");
    // Blanked and not cut off, so that a line's number in an error is the file's own.
    const body = lines.map((line, at) => (at + 1 < fromLine ? "" : line)).join("\n");
    try {
        const options = { delimiter, relax_column_count: true, relax_quotes: true, ltrim: true, bom: true };
        return parse(body, options).filter((cells) => cells.some((cell) => oneLine(cell)));
    }
    catch (cause) {
        throw new NarrativeError("invalid_input", `It is not valid CSV (${clip(messageOf(cause), 160)}).`, "Mend its quotation marks.", { cause });
    }
}
export function rowsOfTable(text) {
    const { line, delimiter } = findHeader(withUnixLines(text).split("\n", LINES_SEARCHED));
    const [header = [], ...records] = cellsOf(text, delimiter, line + 1);
    const width = header.findLastIndex((cell) => cell.trim()) + 1;
    return records
        .filter((cells) => cells.join() !== header.join() && cells.join().trim() !== "```")
        .map((cells, at) => {
        const raw = (column) => cells[placeOf(header, column)] ?? "";
        const cell = (column) => oneLine(raw(column));
        const lacking = ["id", "book", "backstory"].find((column) => !cell(column));
        const problem = (cells.slice(width).some((extra) => extra.trim()) &&
            "It has more cells than the header. Put its text in quotation marks.") ||
            (lacking && `Its ${oneLine(header[placeOf(header, lacking)] ?? "")} is empty.`);
        return {
            id: cell("id") || `row ${at + 1}`,
            book: cell("book"),
            character: cell("character") || undefined,
            backstory: raw("backstory"),
            ...labelOf(cell("label")),
            ...(problem && { problem }),
        };
    });
}
