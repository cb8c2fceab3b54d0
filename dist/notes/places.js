import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { systemCodeOf } from "../errors.js";
export const SEARCHES_FOLDER = "searches";
/**
 * Folders that hold records or a copy of a manuscript, and minds, which draw on many books and cannot say how far.
 * Hidden ones belong to the index, to locks or to an editor.
 */
const NO_NOTES = new RegExp(String.raw `(?:^|/)(?:\.[^/]*|node_modules)(?:/|$)|^(?:minds|contracts|jobs|replies|${SEARCHES_FOLDER}|books/[^/]+/(?:text|contract|analysis|derived|replies|bookmarks|readings/[^/]+/chunks))(?:/|$)`);
const GONE_OR_CLOSED = ["ENOENT", "ENOTDIR", "EACCES", "EPERM"];
/** Paths are relative to the vault, with forward slashes. */
export const mayHoldNotes = (path) => !NO_NOTES.test(path);
export const isMarkdown = (path) => /\.md$/i.test(path);
export const stemOf = (path) => path.replace(/^.*\//, "").replace(/\.md$/i, "");
/** Changes whenever the file or folder does; empty when there is none. */
export function stampOf(path) {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}
function entriesOf(folder) {
    try {
        return readdirSync(folder, { withFileTypes: true });
    }
    catch (error) {
        if (GONE_OR_CLOSED.includes(systemCodeOf(error) ?? ""))
            return [];
        throw error;
    }
}
/** The files in the folders that may hold notes. Symbolic links are not followed, so nothing outside the vault is listed. */
export function listFiles(root, from = "") {
    const listing = { files: [], folders: new Map() };
    const waiting = [from];
    for (const folder of waiting) {
        const absolute = join(root, folder);
        listing.folders.set(absolute, stampOf(absolute));
        for (const entry of entriesOf(absolute)) {
            const path = folder ? `${folder}/${entry.name}` : entry.name;
            if (!mayHoldNotes(path))
                continue;
            if (entry.isDirectory())
                waiting.push(path);
            else if (entry.isFile())
                listing.files.push(path);
        }
    }
    listing.files.sort();
    return listing;
}
