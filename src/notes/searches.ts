import { appendFileSync, existsSync, statSync } from "node:fs";
import { readerFileName } from "../vault/bookmarks.ts";
import type { Vault } from "../vault/vault.ts";
import { SEARCHES_FOLDER } from "./places.ts";

export interface PastSearch {
  at: string;
  query: string;
  hits: number;
}

const KEPT = 50;
const TRIM_FROM_BYTES = 100_000;

// One file a reader: what someone further on has asked can itself give the story away.
const fileOf = (reader: string): string => `${SEARCHES_FOLDER}/${readerFileName(reader)}.jsonl`;

const linesIn = (vault: Vault, reader: string): string[] => vault.readText(fileOf(reader))?.match(/^\{.*\}$/gm) ?? [];

export function recordSearch(vault: Vault, reader: string, search: PastSearch): void {
  if (!existsSync(vault.root)) return;
  vault.ensureFolder(SEARCHES_FOLDER);
  const path = vault.path(fileOf(reader));
  appendFileSync(path, `${JSON.stringify(search)}\n`);
  if (statSync(path).size > TRIM_FROM_BYTES) {
    vault.write(fileOf(reader), `${linesIn(vault, reader).slice(-KEPT).join("\n")}\n`);
  }
}

function parsed(line: string): PastSearch[] {
  try {
    return [JSON.parse(line) as PastSearch];
  } catch {
    // A crash can leave half a line.
    return [];
  }
}

/** Newest first. */
export function recentSearches(vault: Vault, reader: string, most: number): PastSearch[] {
  return linesIn(vault, reader).slice(-most).flatMap(parsed).reverse();
}
