import { listOf } from "../wording.js";
import { bookFolder, damagedBooks, listBooks } from "./books.js";
import { DamagedFile } from "./damage.js";
/**
 * Does some work on all the books. Texts and bookmarks are read only as they are needed, so when one proves damaged
 * the work begins again without that book. The result's notice names the books that were left out.
 */
export async function overAllBooks(vault, work) {
    let records = listBooks(vault);
    const leftOut = damagedBooks(vault, records);
    for (;;) {
        try {
            const result = await work(records);
            if (!leftOut.length)
                return result;
            const notice = `Left out because of a damaged file: ${listOf(leftOut)}. "doctor" tells how to mend it.`;
            return { ...result, notice: result.notice ? `${result.notice} ${notice}` : notice };
        }
        catch (error) {
            const hurt = error instanceof DamagedFile && records.find(({ id }) => error.file.startsWith(`${bookFolder(id)}/`));
            if (!hurt)
                throw error;
            leftOut.push(hurt.id);
            records = records.filter((record) => record !== hurt);
        }
    }
}
