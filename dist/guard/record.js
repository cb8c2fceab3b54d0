import { appendFileSync, renameSync, statSync } from "node:fs";
import { GUARD_FOLDER } from "./layout.js";
import { redact, redactText } from "./redact.js";
const [EARLIER, LATEST] = [`${GUARD_FOLDER}/record.1.jsonl`, `${GUARD_FOLDER}/record.jsonl`];
const FILE_BYTES = 500_000;
const MOST = { reason: 400, args: 2000 };
/** When the file is full it takes the place of the one before, so the record keeps to about a megabyte. */
export function addToRecord(vault, entry, now) {
    const args = redact(entry.args);
    const line = {
        at: now.toISOString(),
        ...entry,
        tool: redactText(entry.tool, 80),
        reason: entry.reason && redactText(entry.reason, MOST.reason),
        args: JSON.stringify(args ?? null).length > MOST.args ? "…" : args,
    };
    vault.ensureFolder(GUARD_FOLDER);
    const path = vault.path(LATEST);
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > FILE_BYTES)
        renameSync(path, vault.path(EARLIER));
    appendFileSync(path, `${JSON.stringify(line)}\n`, { mode: 0o600 });
}
function entryIn(line) {
    try {
        return [JSON.parse(line)];
    }
    catch {
        // A crash can leave half a line.
        return [];
    }
}
/** Oldest first. */
export function readRecord(vault) {
    return [EARLIER, LATEST].flatMap((file) => vault.readText(file)?.match(/^\{.*\}$/gm) ?? []).flatMap(entryIn);
}
