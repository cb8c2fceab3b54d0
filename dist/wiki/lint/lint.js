import { withLock } from "../../vault/locks.js";
import { Binder } from "../binder.js";
import { WIKI_LOCK, wikiFor } from "../record.js";
import { linkFindings, resolverOf } from "./links.js";
import { quoteFindings } from "./quotes.js";
import { statedIn, writeReports } from "./reports.js";
import { schemaFindings } from "./schemas.js";
/** Checks the reader's wiki of a book, if there is one, and writes its report pages. No other note is changed. */
export function lint(vault, book, reader, horizon) {
    return withLock(vault, WIKI_LOCK, async () => {
        const wiki = wikiFor(vault, book, reader, horizon);
        if (!wiki)
            return undefined;
        const binder = await Binder.open(vault, wiki);
        const notes = statedIn(binder);
        const resolve = resolverOf(binder.files, wiki.folder);
        const types = new Map(notes.map(({ path, type }) => [path, type]));
        const reports = await writeReports(binder, book.id);
        const findings = [
            ...binder.broken.map(({ path, problem }) => ({
                rule: "broken-note",
                severity: "error",
                path,
                message: `It cannot be used: ${problem}.`,
            })),
            ...schemaFindings(notes, (target) => types.get(resolve(target) ?? "")),
            ...linkFindings(notes, resolve),
            ...quoteFindings(notes, book, horizon),
        ];
        findings.sort((a, b) => a.path.localeCompare(b.path, "en", { numeric: true }) || (a.line ?? 0) - (b.line ?? 0));
        return { folder: wiki.folder, notes: notes.length, findings, reports };
    });
}
