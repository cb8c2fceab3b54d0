import { appendFileSync, renameSync, statSync } from "node:fs";
import type { Vault } from "../vault/vault.ts";
import type { Rule } from "./decision.ts";
import { GUARD_FOLDER } from "./layout.ts";
import { redact, redactText } from "./redact.ts";

/** The guard's verdicts, what became of a question, and how a narrative call ended. */
export type RecordEvent = "block" | "warn" | "ask" | "cap" | "approved" | "denied" | "unanswered" | "done" | "failed";

export interface RecordEntry {
  at: string;
  event: RecordEvent;
  tool: string;
  reader?: string;
  rules?: Rule[];
  reason?: string;
  args?: unknown;
  ms?: number;
}

const [EARLIER, LATEST] = [`${GUARD_FOLDER}/record.1.jsonl`, `${GUARD_FOLDER}/record.jsonl`];
const FILE_BYTES = 500_000;
const MOST = { reason: 400, args: 2000 };

/** When the file is full it takes the place of the one before, so the record keeps to about a megabyte. */
export function addToRecord(vault: Vault, entry: Omit<RecordEntry, "at">, now: Date): void {
  const args = redact(entry.args);
  const line: RecordEntry = {
    at: now.toISOString(),
    ...entry,
    tool: redactText(entry.tool, 80),
    reason: entry.reason && redactText(entry.reason, MOST.reason),
    args: JSON.stringify(args ?? null).length > MOST.args ? "…" : args,
  };
  vault.ensureFolder(GUARD_FOLDER);
  const path = vault.path(LATEST);
  if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > FILE_BYTES) renameSync(path, vault.path(EARLIER));
  appendFileSync(path, `${JSON.stringify(line)}\n`, { mode: 0o600 });
}

function entryIn(line: string): RecordEntry[] {
  try {
    return [JSON.parse(line) as RecordEntry];
  } catch {
    // A crash can leave half a line.
    return [];
  }
}

/** Oldest first. */
export function readRecord(vault: Vault): RecordEntry[] {
  return [EARLIER, LATEST].flatMap((file) => vault.readText(file)?.match(/^\{.*\}$/gm) ?? []).flatMap(entryIn);
}
