import { NarrativeError } from "../errors.js";
import { bookFolder, readRecord, verifiedText } from "../vault/books.js";
import { DamagedFile } from "../vault/damage.js";
import { formatCheck } from "./folder.js";
function problemOf(vault, id) {
    let record;
    try {
        record = readRecord(vault, id);
        if (record)
            verifiedText(vault, record);
        return [];
    }
    catch (error) {
        if (!(error instanceof NarrativeError))
            throw error;
        const again = `Import ${record?.source ?? "the same file"} again, which keeps its notes and bookmarks`;
        const mend = `${again}. Or restore ${bookFolder(id)} from a backup, or delete that folder.`;
        return [{ severity: "error", message: error.reason, fixHint: error instanceof DamagedFile ? mend : error.remedy }];
    }
}
/** There is no repair: only the user knows which file the book should be. */
export const booksCheck = {
    id: "vault/books",
    needs: [formatCheck.id],
    run: ({ vault }) => vault.list("books").flatMap((id) => problemOf(vault, id)),
};
