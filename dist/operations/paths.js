import { NarrativeError } from "../errors.js";
import { absolutePath, realPath, uploadId, wayDown } from "../guard/paths.js";
import { clip } from "../wording.js";
export { absolutePath };
const isInside = (folder, path) => wayDown(realPath(folder), path) !== undefined;
/** An exception counts only if it lies deeper: a workspace that holds the closed folder does not open it. */
function closes({ path, except = [] }, real) {
    const opens = (folder) => isInside(folder, real) && !isInside(folder, realPath(path));
    return isInside(path, real) && !except.some(opens);
}
/** The real path of a file or folder that this caller may read. Every path a caller gives goes through here. */
export function readablePath(caller, path) {
    const { readable, attached, closed = [] } = caller;
    const real = realPath(absolutePath(caller.folder, path));
    if (!readable)
        return real;
    const refusal = (reason, remedy) => new NarrativeError("forbidden", `${clip(path, 300)} ${reason}`, remedy);
    const within = readable.some((folder) => isInside(folder, real));
    if (attached && !(within && attached.includes(uploadId(real) ?? ""))) {
        throw refusal("is not a file that this reader has attached, and only the owner may name files by path.", 'Attach the file, or name a book that "books" lists.');
    }
    if (!within) {
        throw refusal("is outside the folders that can be read from chat.", "Attach the file, put it in the workspace, or add its folder to the libraryFolders setting.");
    }
    if (closed.some((place) => closes(place, real))) {
        throw refusal("is among OpenClaw's or the vault's own files, which cannot be read from chat.", "Name a book in the vault by its title, and keep other files elsewhere in the workspace.");
    }
    return real;
}
