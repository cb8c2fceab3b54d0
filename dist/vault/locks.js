import { truncateSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "better-sqlite3";
import { NarrativeError, systemCodeOf } from "../errors.js";
import { vaultFailure } from "./vault.js";
const RETRY_MS = 25;
const PATIENCE_MS = 120_000;
function lockFile(path) {
    const file = new Database(path, { timeout: 0 });
    try {
        file.pragma("journal_mode = memory");
        file.exec("begin immediate");
        // SQLite opens a file that it may not write all the same, and a transaction on that keeps nobody out.
        file.pragma("user_version = 0");
        return () => file.close();
    }
    catch (error) {
        file.close();
        throw error;
    }
}
/**
 * Takes a lock that holds across threads and processes, and returns the function that frees it; undefined when
 * another holds it. It is SQLite's file lock, which the system frees even after `kill -9`, so none is ever stale.
 */
export function tryLock(vault, name) {
    const path = join(vault.ensureFolder(".locks"), encodeURIComponent(name));
    try {
        return lockFile(path);
    }
    catch (error) {
        if (systemCodeOf(error) === "SQLITE_BUSY")
            return undefined;
        if (!(error instanceof Database.SqliteError))
            throw error;
        if (!/^SQLITE_(NOTADB|CORRUPT)/.test(error.code))
            throw vaultFailure("write", path, error);
        // A lock's file is always empty, and nobody can hold one that is not.
        truncateSync(path);
        return tryLock(vault, name);
    }
}
/** Like `tryLock`, but it waits a while for the holder to finish. */
export async function waitForLock(vault, name, patienceMs) {
    for (let waited = 0;; waited += RETRY_MS) {
        const release = tryLock(vault, name);
        if (release || waited >= patienceMs)
            return release;
        await sleep(RETRY_MS);
    }
}
/** Runs `work` once nobody else holds the lock. Not re-entrant. */
export async function withLock(vault, name, work) {
    const release = await waitForLock(vault, name, PATIENCE_MS);
    if (!release) {
        throw new NarrativeError("busy", `Other work still holds "${name}" in this vault.`, "Try again when it has finished.");
    }
    try {
        return await work();
    }
    finally {
        release();
    }
}
