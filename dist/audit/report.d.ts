import type { Book } from "../book/book.ts";
import type { Vault } from "../vault/vault.ts";
import type { AuditRequest } from "./audit.ts";
import type { Audit } from "./types.ts";
/** Where an audit is kept, without the extension. Whatever could change its verdict changes the name. */
export declare function auditFile(book: Book, horizon: number, request: AuditRequest, model: string | undefined): string;
/** Writes the report and, beside it, the record. Returns the report's absolute path. */
export declare function saveAudit(vault: Vault, file: string, audit: Audit): string;
