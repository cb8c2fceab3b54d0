import type { Vault } from "./vault.ts";
/** Of a folder's files that `counts`, removes all but the `most` that were written last. */
export declare function keepNewest(vault: Vault, folder: string, most: number, counts?: (_name: string) => boolean): void;
