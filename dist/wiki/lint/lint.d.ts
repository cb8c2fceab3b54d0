import type { Book } from "../../book/book.ts";
import type { Vault } from "../../vault/vault.ts";
import type { Finding } from "./finding.ts";
import { type Report } from "./reports.ts";
export interface Linted {
    /** In the vault. */
    folder: string;
    notes: number;
    /** By path and line. */
    findings: Finding[];
    reports: Report[];
}
/** Checks the reader's wiki of a book, if there is one, and writes its report pages. No other note is changed. */
export declare function lint(vault: Vault, book: Book, reader: string, horizon: number): Promise<Linted | undefined>;
