import { type Vault } from "../vault/vault.ts";
export interface Entry {
    /** Relative to the vault's root, with forward slashes. */
    path: string;
    name: string;
    isFolder: boolean;
}
/** Everything in the vault that is ours. Links are not followed, and drafts are not entered. */
export declare function walk(vault: Vault, folder?: string): Generator<Entry>;
