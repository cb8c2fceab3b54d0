import { statSync } from "node:fs";
/** Of a folder's files that `counts`, removes all but the `most` that were written last. */
export function keepNewest(vault, folder, most, counts = (_name) => true) {
    const written = (file) => statSync(vault.path(file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const files = vault
        .list(folder)
        .filter(counts)
        .map((name) => `${folder}/${name}`);
    for (const file of files.sort((a, b) => written(b) - written(a)).slice(most))
        vault.remove(file);
}
