import type { Caller } from "../jobs/caller.ts";
import type { Vault } from "../vault/vault.ts";
export interface Site {
    workspace: string;
    /** OpenClaw's own folder, with its config, credentials and transcripts. */
    stateFolder: string;
    libraryFolders?: readonly string[];
}
/**
 * The files that a request from a chat or a tool may read. `attached` is given for a person who is not the owner,
 * and holds the upload ids of what they have sent.
 */
export declare function reachOf(site: Site, attached?: readonly string[]): Pick<Caller, "readable" | "closed" | "attached">;
/** The vault's own files are not read by path, which has no bookmark. A book's contract is its author's, and may be. */
export declare function keptFromVault(caller: Caller, vault: Vault): Caller;
