import { relative, sep } from "node:path";
import { watch } from "chokidar";
import { isMarkdown, mayHoldNotes } from "./places.js";
/** Tells of edits, renames and deletions of notes, and returns the function that stops it. It keeps no process alive. */
export function watchNotes(root, { changed, ready, failed }) {
    const watcher = watch(root, {
        persistent: false,
        ignoreInitial: true,
        followSymlinks: false,
        ignorePermissionErrors: true,
        ignored: (path, stats) => (stats?.isFile() && !isMarkdown(path)) || !mayHoldNotes(relative(root, path).split(sep).join("/")),
    });
    watcher
        .on("ready", changed)
        .on("ready", () => ready?.())
        .on("all", (event) => event === "addDir" || changed())
        .on("error", failed);
    return () => watcher.close();
}
