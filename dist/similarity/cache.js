import { bookFolder } from "../vault/books.js";
import { unlessDamaged } from "../vault/damage.js";
import { keepNewest } from "../vault/prune.js";
const MOST_KEPT_A_BOOK = 24;
/** A book's records lie in its own folder, so that they are removed with it. */
const folderOf = ({ book }) => (book ? `${bookFolder(book.id)}/derived/similarity` : "similarity/cache");
const fileOf = (story, kind) => `${folderOf(story)}/${story.key}.${kind}.json`;
/** A damaged record is as good as none, where it can be worked out again. */
export const readRecord = (vault, file) => unlessDamaged(() => vault.readJson(file));
export const isKept = (vault, story, kind) => vault.has(fileOf(story, kind));
/** `kind` carries a version, so that a record of an older kind is never read. */
export async function kept(vault, story, kind, make) {
    if (!story.lasting)
        return make();
    const stored = readRecord(vault, fileOf(story, kind));
    if (stored)
        return stored;
    const made = await make();
    vault.writeJson(fileOf(story, kind), made);
    if (story.book)
        keepNewest(vault, folderOf(story), MOST_KEPT_A_BOOK);
    return made;
}
/** Works something out once for each story. */
export function oncePerStory(make) {
    const made = new Map();
    return (story) => {
        const result = made.get(story.key) ?? make(story);
        made.set(story.key, result);
        return result;
    };
}
