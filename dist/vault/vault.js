import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { messageOf, NarrativeError, systemCodeOf } from "../errors.js";
import { DamagedFile, hasFields } from "./damage.js";
export const VAULT_FORMAT = 1;
export const MARKER = "vault.json";
const isMarker = hasFields({ format: "number" });
/** The name of a file that is being written, or of a folder that is being removed. Only a kill leaves one behind. */
export const DRAFT_NAME = /^\.[0-9a-f-]{36}\.tmp$/;
const FREE_SPACE = "Free some disk space and try again.";
const REMEDIES = {
    ENOSPC: FREE_SPACE,
    EDQUOT: FREE_SPACE,
    SQLITE_FULL: FREE_SPACE,
    EFBIG: "Free some disk space or raise the limit on a file's size, and try again.",
    EROFS: "The disk is read-only: mount it for writing, or choose another vault.",
    ENOTDIR: "Choose a folder, not a file, for the vault.",
    EEXIST: "Choose a folder, not a file, for the vault.",
};
/**
 * The folder that holds the truth. Paths are relative to its root.
 * Opening touches nothing, so a failed command leaves no trace; every file is written whole, by rename.
 * The format is checked as it is used, not once, since a newer version may come to share the vault.
 */
export class Vault {
    root;
    #formatChecked = false;
    constructor(root) {
        this.root = resolve(root);
    }
    /** Throws unless this version may use the vault. Returns false if it has no marker yet. */
    checkFormat() {
        const text = this.#readUnchecked(MARKER, (path) => readFileSync(path, "utf8"));
        const format = this.#parse(MARKER, text, isMarker)?.format;
        if (format !== undefined && format > VAULT_FORMAT) {
            throw new NarrativeError("unsupported", `The vault at ${this.root} has format ${format}, and this version reads up to ${VAULT_FORMAT}.`, "Update openclaw-narrative; the vault was not touched.");
        }
        // It holds for the reads that follow without a pause.
        if (!this.#formatChecked)
            queueMicrotask(() => (this.#formatChecked = false));
        this.#formatChecked = true;
        return format !== undefined;
    }
    path(relative) {
        return join(this.root, relative);
    }
    has(relative) {
        return this.#reading(relative, existsSync) === true;
    }
    /** The visible names in a folder, sorted; none when there is no such folder. */
    list(folder) {
        const names = this.#reading(folder, (path) => readdirSync(path)) ?? [];
        return names.filter((name) => !name.startsWith(".")).sort();
    }
    readText(relative) {
        return this.#reading(relative, (path) => readFileSync(path, "utf8"));
    }
    readJson(relative, shape) {
        return this.#parse(relative, this.readText(relative), shape);
    }
    /** Makes a folder, and the vault around it, and returns the folder's absolute path. */
    ensureFolder(relative) {
        if (!this.checkFormat())
            this.#replace(MARKER, `${JSON.stringify({ format: VAULT_FORMAT })}\n`);
        this.#writing(relative, (path) => mkdirSync(path, { recursive: true }));
        return this.path(relative);
    }
    /** Returns the file's absolute path. */
    write(relative, content) {
        this.ensureFolder(".");
        this.#replace(relative, content);
        return this.path(relative);
    }
    writeJson(relative, value) {
        return this.write(relative, `${JSON.stringify(value)}\n`);
    }
    /** A folder is first renamed out of sight, so that no one meets it half deleted. */
    remove(relative) {
        if (!this.has(relative))
            return;
        this.checkFormat();
        this.#writing(relative, (path) => {
            const doomed = hiddenBeside(path);
            renameSync(path, doomed);
            rmSync(doomed, { recursive: true, force: true });
        });
    }
    /** Keeps a damaged file under another name, where nothing reads it and a person can still find it. */
    setAside(relative) {
        if (!this.has(relative))
            return;
        this.checkFormat();
        let aside = `${relative}.damaged`;
        for (let copy = 2; this.has(aside); copy++)
            aside = `${relative}.${copy}.damaged`;
        this.#writing(relative, (path) => renameSync(path, this.path(aside)));
    }
    #parse(relative, text, shape) {
        if (text === undefined)
            return undefined;
        try {
            const value = JSON.parse(text.replace(/^\uFEFF/, ""));
            if (shape?.(value) === false)
                throw new SyntaxError("a field is missing or wrong");
            return value;
        }
        catch (cause) {
            // The parser's own message quotes the file, which may tell of pages that the reader has not reached.
            const remedy = 'Restore it from a backup, or run "doctor" to see how to mend it.';
            throw new DamagedFile(relative, `${this.path(relative)} is damaged.`, remedy, { cause });
        }
    }
    #replace(relative, content) {
        this.#writing(relative, (path) => {
            mkdirSync(dirname(path), { recursive: true });
            const draft = hiddenBeside(path);
            try {
                writeFileSync(draft, content, { flush: true });
                renameSync(draft, path);
            }
            finally {
                rmSync(draft, { force: true });
            }
        });
    }
    #reading(relative, read) {
        if (!this.#formatChecked)
            this.checkFormat();
        return this.#readUnchecked(relative, read);
    }
    #readUnchecked(relative, read) {
        try {
            return read(this.path(relative));
        }
        catch (cause) {
            if (systemCodeOf(cause) === "ENOENT")
                return undefined;
            throw vaultFailure("read", this.path(relative), cause);
        }
    }
    #writing(relative, change) {
        try {
            change(this.path(relative));
        }
        catch (cause) {
            throw vaultFailure("write", this.path(relative), cause);
        }
    }
}
function hiddenBeside(path) {
    return join(dirname(path), `.${randomUUID()}.tmp`);
}
export function vaultFailure(verb, path, cause) {
    const code = systemCodeOf(cause) ?? messageOf(cause);
    const remedy = REMEDIES[code] ?? "Check the folder's permissions, or choose another vault.";
    return new NarrativeError("vault_failed", `Cannot ${verb} ${path} (${code}).`, remedy, { cause });
}
