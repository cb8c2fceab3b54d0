import { existsSync, readdirSync, statSync } from "node:fs";
import { stat } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { aboutFile } from "../../book/formats/refusals.js";
import { readTextFile } from "../../common/text-file.js";
import { NarrativeError } from "../../errors.js";
import { comparable } from "../../vault/books.js";
import { clip } from "../../wording.js";
import { rowsOfPairs } from "./pairs.js";
import { rowsOfTable } from "./table.js";
const MOST_MEGABYTES = 32;
const NOT_BOOKS = /\.(?:csv|tsv|jsonl?|xlsx?)$/i;
/** A folder's files by their names without the extension. */
function filesIn(folder) {
    const names = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
    const visible = names.filter((name) => !/^(?:\.|~\$)|^(?:Thumbs\.db|desktop\.ini)$/i.test(name) && !NOT_BOOKS.test(name));
    const paths = visible.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => join(folder, name));
    return Map.groupBy(paths, (path) => comparable(parse(path).name));
}
/** The files beside a table, or in the given folder, that are named after a book. */
export function bookFilesFor(name, table, folder) {
    const folders = folder ? [folder] : ["", "books", "narratives"].map((inner) => join(dirname(table), inner));
    const names = [name, parse(name).name].map(comparable);
    return folders.map(filesIn).flatMap((files) => names.flatMap((known) => files.get(known) ?? []));
}
function rowsOfFolders(folder) {
    const [novels, backstories] = [filesIn(join(folder, "narratives")), filesIn(join(folder, "backstories"))];
    if (!novels.size || !backstories.size) {
        throw new NarrativeError("invalid_input", `It has no files in ${novels.size ? "backstories" : "narratives"}/.`, "Put each novel in narratives/, and its backstory under the same name in backstories/.");
    }
    return [...new Set([...backstories.keys(), ...novels.keys()])].map((name) => {
        const [texts = [], books = []] = [backstories.get(name), novels.get(name)];
        const id = parse(texts[0] ?? books[0] ?? name).name;
        const [where, { length }] = texts.length === 1 ? ["narratives", books] : ["backstories", texts];
        const problem = length === 1 ? undefined : `${where}/ has ${length ? "several files" : "no file"} of this name.`;
        return { id, book: id, bookFile: books[0], backstory: "", backstoryFile: texts[0], problem };
    });
}
/** The backstories of a CSV, of a JSON Lines file of claim pairs, or of a folder with narratives/ and backstories/. */
export function readRows(path) {
    return aboutFile(path, async () => {
        if ((await stat(path)).isDirectory())
            return rowsOfFolders(path);
        const read = await readTextFile(path, "a sheet that was saved as CSV", MOST_MEGABYTES);
        const text = read.text.replace(/^\ufeff+/, "");
        const rows = /^\s*\{/.test(text) ? rowsOfPairs(text) : rowsOfTable(text);
        if (!rows.length)
            throw new NarrativeError("invalid_input", "It has no rows.", "Put a backstory under the header.");
        const [twice] = [...Map.groupBy(rows, ({ id }) => id)].find(([, same]) => same.length > 1) ?? [];
        if (twice === undefined)
            return rows;
        throw new NarrativeError("invalid_input", `It has the id "${clip(twice, 40)}" twice.`, "Give each row an id of its own.");
    });
}
