import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { readTextFile } from "../common/text-file.js";
import { messageOf, NarrativeError, systemCodeOf } from "../errors.js";
export const isFile = (path) => existsSync(path) && statSync(path).isFile();
/** A contract is written back, so a wrong guess at its code page would spoil it for good. */
export async function readUnicodeFile(path) {
    const { text, guessed } = await readTextFile(path, "a contract");
    if (!guessed)
        return text;
    const line = text.split("\n").findIndex((one) => /\P{ASCII}/u.test(one)) + 1;
    const remedy = "Save it as UTF-8; the file was not touched.";
    throw new NarrativeError("invalid_input", `${path}, line ${line}: this is not UTF-8.`, remedy);
}
export const holds = (path, text) => isFile(path) && readFileSync(path, "utf8") === text;
/** `name.md`, `name-2.md` and so on: the first that is free, or that `suits`. */
export function freePath(path, suits = () => false) {
    const { dir, name, ext } = parse(path);
    for (let number = 1;; number++) {
        const candidate = number === 1 ? path : join(dir, `${name}-${number}${ext}`);
        if (!existsSync(candidate) || suits(candidate))
            return candidate;
    }
}
/** Whole or not at all, by rename. */
export function writeWhole(path, content) {
    const draft = join(dirname(path), `.${randomUUID()}.tmp`);
    try {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(draft, content, { flush: true, mode: statSync(path, { throwIfNoEntry: false })?.mode });
        renameSync(draft, path);
    }
    catch (cause) {
        if (existsSync(draft))
            rmSync(draft);
        const reason = `Cannot write ${path} (${systemCodeOf(cause) ?? messageOf(cause)}).`;
        throw new NarrativeError("invalid_input", reason, 'Check its folder, or choose another "out".', { cause });
    }
}
export function refuseToReplace(path) {
    const remedy = 'Give "force" (--force) to replace it and keep a backup. To update a contract instead, use "sync".';
    return new NarrativeError("invalid_input", `${path} is there already, and was left as it is.`, remedy);
}
/** Makes way for `text` at `path`. Anything else there is refused or, with `force`, kept in a backup whose path is returned. */
export function makeWay(path, text, force = false) {
    if (!existsSync(path) || holds(path, text))
        return undefined;
    if (!isFile(path))
        throw new NarrativeError("invalid_input", `${path} is not a file.`, 'Name a file as "out".');
    if (!force)
        throw refuseToReplace(path);
    const backup = freePath(`${path}.bak`);
    writeWhole(backup, readFileSync(path));
    return backup;
}
