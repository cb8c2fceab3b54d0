import { createHash } from "node:crypto";
import { NarrativeError } from "../errors.ts";
import { bookFolder } from "../vault/books.ts";
import type { Vault } from "../vault/vault.ts";
import type { CompletionRequest } from "./provider.ts";

/** An accepted reply, or the limit at which one was cut off, so that a resumed run divides the work unasked. */
export interface CacheRecord {
  model: string;
  purpose: string;
  reply?: unknown;
  cutOffAt?: number;
}

export function cacheFile(model: string, { system, messages, schema }: CompletionRequest, book?: string): string {
  const hash = createHash("sha256").update(JSON.stringify([model, system, messages, schema]));
  return `${book ? `${bookFolder(book)}/` : ""}replies/${hash.digest("hex").slice(0, 32)}.json`;
}

export function readCache(vault: Vault, file: string): CacheRecord | undefined {
  try {
    return vault.readJson<CacheRecord>(file);
  } catch (error) {
    // A damaged record is asked for again and overwritten.
    if (error instanceof NarrativeError && error.cause instanceof SyntaxError) return undefined;
    throw error;
  }
}
