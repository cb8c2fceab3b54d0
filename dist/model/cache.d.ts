import type { Vault } from "../vault/vault.ts";
import type { CompletionRequest } from "./provider.ts";
/** An accepted reply, or the limit at which one was cut off, so that a resumed run divides the work unasked. */
export interface CacheRecord {
    model: string;
    purpose: string;
    reply?: unknown;
    cutOffAt?: number;
}
export declare function cacheFile(model: string, { system, messages, schema }: CompletionRequest, book?: string): string;
export declare function readCache(vault: Vault, file: string): CacheRecord | undefined;
