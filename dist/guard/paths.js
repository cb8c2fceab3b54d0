import { existsSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
/** The absolute path for one that a person typed, `~` included. */
export function absolutePath(folder, path) {
    return resolve(folder, path.replace(/^~(?=$|[\\/])/, homedir));
}
/** Follows links as far as the path exists. Where the system ignores case, it gives the case on the disk. */
export function realPath(path) {
    const missing = [];
    let found = path;
    while (!existsSync(found)) {
        if (dirname(found) === found)
            return path;
        missing.push(basename(found));
        found = dirname(found);
    }
    return join(realpathSync.native(found), missing.reverse().join(sep));
}
/** The way down from a folder to a path, with forward slashes; nothing if the path lies outside. Both are real paths. */
export function wayDown(folder, path) {
    const way = relative(folder, path);
    return way === ".." || way.startsWith(`..${sep}`) || isAbsolute(way) ? undefined : way.replaceAll(sep, "/");
}
/** The id that the host puts in an attachment's name, and keeps in the name of every copy. */
export function uploadId(path) {
    return /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?=(?:\.\w+)*$)/.exec(basename(path))?.[0];
}
