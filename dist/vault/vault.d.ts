import { NarrativeError } from "../errors.ts";
import { type Shape } from "./damage.ts";
export declare const VAULT_FORMAT = 1;
export declare const MARKER = "vault.json";
/** The name of a file that is being written, or of a folder that is being removed. Only a kill leaves one behind. */
export declare const DRAFT_NAME: RegExp;
/**
 * The folder that holds the truth. Paths are relative to its root.
 * Opening touches nothing, so a failed command leaves no trace; every file is written whole, by rename.
 * The format is checked as it is used, not once, since a newer version may come to share the vault.
 */
export declare class Vault {
    #private;
    readonly root: string;
    constructor(root: string);
    /** Throws unless this version may use the vault. Returns false if it has no marker yet. */
    checkFormat(): boolean;
    path(relative: string): string;
    has(relative: string): boolean;
    /** The visible names in a folder, sorted; none when there is no such folder. */
    list(folder: string): string[];
    readText(relative: string): string | undefined;
    readJson<T>(relative: string, shape?: Shape): T | undefined;
    /** Makes a folder, and the vault around it, and returns the folder's absolute path. */
    ensureFolder(relative: string): string;
    /** Returns the file's absolute path. */
    write(relative: string, content: string | Uint8Array): string;
    writeJson(relative: string, value: unknown): string;
    /** A folder is first renamed out of sight, so that no one meets it half deleted. */
    remove(relative: string): void;
    /** Keeps a damaged file under another name, where nothing reads it and a person can still find it. */
    setAside(relative: string): void;
}
export declare function vaultFailure(verb: "read" | "write", path: string, cause: unknown): NarrativeError;
