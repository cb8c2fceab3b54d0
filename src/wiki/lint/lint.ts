import type { Book } from "../../book/book.ts";
import { withLock } from "../../vault/locks.ts";
import type { Vault } from "../../vault/vault.ts";
import { Binder } from "../binder.ts";
import { WIKI_LOCK, wikiFor } from "../record.ts";
import type { Finding } from "./finding.ts";
import { linkFindings, resolverOf } from "./links.ts";
import { quoteFindings } from "./quotes.ts";
import { type Report, statedIn, writeReports } from "./reports.ts";
import { schemaFindings } from "./schemas.ts";

export interface Linted {
  /** In the vault. */
  folder: string;
  notes: number;
  /** By path and line. */
  findings: Finding[];
  reports: Report[];
}

/** Checks the reader's wiki of a book, if there is one, and writes its report pages. No other note is changed. */
export function lint(vault: Vault, book: Book, reader: string, horizon: number): Promise<Linted | undefined> {
  return withLock(vault, WIKI_LOCK, async () => {
    const wiki = wikiFor(vault, book, reader, horizon);
    if (!wiki) return undefined;
    const binder = await Binder.open(vault, wiki);
    const notes = statedIn(binder);
    const resolve = resolverOf(binder.files, wiki.folder);
    const types = new Map(notes.map(({ path, type }) => [path, type]));
    const reports = await writeReports(binder, book.id);
    const findings = [
      ...binder.broken.map(
        ({ path, problem }): Finding => ({
          rule: "broken-note",
          severity: "error",
          path,
          message: `It cannot be used: ${problem}.`,
        }),
      ),
      ...schemaFindings(notes, (target) => types.get(resolve(target) ?? "")),
      ...linkFindings(notes, resolve),
      ...quoteFindings(notes, book, horizon),
    ];
    findings.sort((a, b) => a.path.localeCompare(b.path, "en", { numeric: true }) || (a.line ?? 0) - (b.line ?? 0));
    return { folder: wiki.folder, notes: notes.length, findings, reports };
  });
}
