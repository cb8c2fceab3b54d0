import { type Vault } from "./vault.ts";
/**
 * Takes a lock that holds across threads and processes, and returns the function that frees it; undefined when
 * another holds it. It is SQLite's file lock, which the system frees even after `kill -9`, so none is ever stale.
 */
export declare function tryLock(vault: Vault, name: string): (() => void) | undefined;
/** Like `tryLock`, but it waits a while for the holder to finish. */
export declare function waitForLock(vault: Vault, name: string, patienceMs: number): Promise<(() => void) | undefined>;
/** Runs `work` once nobody else holds the lock. Not re-entrant. */
export declare function withLock<T>(vault: Vault, name: string, work: () => T | Promise<T>): Promise<T>;
