import { NarrativeError } from "../errors.ts";
import { type BookRecord, bookFolder, readRecord, verifiedText } from "../vault/books.ts";
import { DamagedFile } from "../vault/damage.ts";
import type { Vault } from "../vault/vault.ts";
import type { Check, Problem } from "./check.ts";
import { formatCheck } from "./folder.ts";

function problemOf(vault: Vault, id: string): Problem[] {
  let record: BookRecord | undefined;
  try {
    record = readRecord(vault, id);
    if (record) verifiedText(vault, record);
    return [];
  } catch (error) {
    if (!(error instanceof NarrativeError)) throw error;
    const again = `Import ${record?.source ?? "the same file"} again, which keeps its notes and bookmarks`;
    const mend = `${again}. Or restore ${bookFolder(id)} from a backup, or delete that folder.`;
    return [{ severity: "error", message: error.reason, fixHint: error instanceof DamagedFile ? mend : error.remedy }];
  }
}

/** There is no repair: only the user knows which file the book should be. */
export const booksCheck: Check = {
  id: "vault/books",
  needs: [formatCheck.id],
  run: ({ vault }) => vault.list("books").flatMap((id) => problemOf(vault, id)),
};
