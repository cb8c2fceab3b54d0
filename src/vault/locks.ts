import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "better-sqlite3";
import { NarrativeError, systemCodeOf } from "../errors.ts";
import type { Vault } from "./vault.ts";

const RETRY_MS = 25;
const PATIENCE_MS = 120_000;

/**
 * Takes a lock that holds across threads and processes, and returns the function that frees it; undefined when
 * another holds it. It is SQLite's file lock, which the system frees even after `kill -9`, so none is ever stale.
 */
export function tryLock(vault: Vault, name: string): (() => void) | undefined {
  const file = new Database(join(vault.ensureFolder(".locks"), encodeURIComponent(name)), { timeout: 0 });
  try {
    file.pragma("journal_mode = memory");
    file.exec("begin immediate");
    return () => file.close();
  } catch (error) {
    file.close();
    if (systemCodeOf(error) === "SQLITE_BUSY") return undefined;
    throw error;
  }
}

/** Like `tryLock`, but it waits a while for the holder to finish. */
export async function waitForLock(vault: Vault, name: string, patienceMs: number): Promise<(() => void) | undefined> {
  for (let waited = 0; ; waited += RETRY_MS) {
    const release = tryLock(vault, name);
    if (release || waited >= patienceMs) return release;
    await sleep(RETRY_MS);
  }
}

/** Runs `work` once nobody else holds the lock. Not re-entrant. */
export async function withLock<T>(vault: Vault, name: string, work: () => T | Promise<T>): Promise<T> {
  const release = await waitForLock(vault, name, PATIENCE_MS);
  if (!release) {
    throw new NarrativeError(
      "busy",
      `Other work still holds "${name}" in this vault.`,
      "Try again when it has finished.",
    );
  }
  try {
    return await work();
  } finally {
    release();
  }
}
