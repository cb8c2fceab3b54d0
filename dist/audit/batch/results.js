import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { stringify } from "csv-stringify/sync";
import { decode } from "../../book/formats/decode.js";
import { aboutFile } from "../../book/formats/refusals.js";
import { messageOf, NarrativeError, systemCodeOf } from "../../errors.js";
import { cellsOf } from "./table.js";
const HEADER = ["Story ID", "Prediction", "Rationale"];
const PREDICTIONS = { consistent: "1", inconsistent: "0", unverified: "" };
/** What a spreadsheet takes for a formula, and the mark that keeps it text. */
const ESCAPED = /^'(?=[=+\-@\t\r＝＋－＠])/;
/** results.csv. It keeps the rows of earlier runs, so that one story can be audited again without losing the rest. */
export class ResultsFile {
    #path;
    #lines;
    constructor(path, ids, earlier) {
        this.#path = path;
        this.#lines = new Map(ids.map((id) => [id, undefined]));
        for (const [id = "", ...cells] of earlier)
            this.#lines.set(id.replace(ESCAPED, ""), cells.slice(0, 2));
    }
    /** Refuses to write over any other file, and finds out before anything is spent whether it can write at all. */
    static async open(path, ids) {
        const [header = HEADER, ...earlier] = await aboutFile(path, async () => {
            if (!existsSync(path))
                return [];
            const { text } = statSync(path).isFile() ? await decode(readFileSync(path)) : { text: "a folder" };
            return cellsOf(text, /^"?Story ID"?([;\t])/.exec(text)?.[1]);
        });
        if (header.join() !== HEADER.join()) {
            throw new NarrativeError("invalid_input", `${path} is there already, and is not a file of results.`, 'Name another with "out".');
        }
        const file = new ResultsFile(path, ids, earlier);
        file.#write();
        return file;
    }
    add({ id, verdict, rationale }) {
        this.#lines.set(id, [PREDICTIONS[verdict], rationale]);
        this.#write();
    }
    #write() {
        const lines = [...this.#lines].flatMap(([id, cells]) => (cells ? [[id, ...cells]] : []));
        const draft = `${this.#path}.${randomUUID()}.tmp`;
        try {
            mkdirSync(dirname(this.#path), { recursive: true });
            // The mark tells spreadsheets that it is UTF-8.
            writeFileSync(draft, stringify([HEADER, ...lines], { bom: true, escape_formulas: true }));
            renameSync(draft, this.#path);
        }
        catch (cause) {
            if (existsSync(draft))
                rmSync(draft);
            const reason = `Cannot write ${this.#path} (${systemCodeOf(cause) ?? messageOf(cause)}).`;
            throw new NarrativeError("vault_failed", reason, 'Close it in other programs, or name another with "out".', {
                cause,
            });
        }
    }
}
