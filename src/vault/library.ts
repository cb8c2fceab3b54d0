import { listOf } from "../wording.ts";
import { type BookRecord, bookFolder, damagedBooks, listBooks } from "./books.ts";
import { DamagedFile } from "./damage.ts";
import type { Vault } from "./vault.ts";

/**
 * Does some work on all the books. Texts and bookmarks are read only as they are needed, so when one proves damaged
 * the work begins again without that book. The result's notice names the books that were left out.
 */
export async function overAllBooks<T extends object>(
  vault: Vault,
  work: (records: BookRecord[]) => T | Promise<T>,
): Promise<T & { notice?: string }> {
  let records = listBooks(vault);
  const leftOut = damagedBooks(vault, records);
  for (;;) {
    try {
      const result: T & { notice?: string } = await work(records);
      if (!leftOut.length) return result;
      const notice = `Left out because of a damaged file: ${listOf(leftOut)}. "doctor" tells how to mend it.`;
      return { ...result, notice: result.notice ? `${result.notice} ${notice}` : notice };
    } catch (error) {
      const hurt =
        error instanceof DamagedFile && records.find(({ id }) => error.file.startsWith(`${bookFolder(id)}/`));
      if (!hurt) throw error;
      leftOut.push(hurt.id);
      records = records.filter((record) => record !== hurt);
    }
  }
}
