import type { Vault } from "../vault/vault.ts";
import type { Story } from "./story.ts";
/** A damaged record is as good as none, where it can be worked out again. */
export declare const readRecord: <T>(vault: Vault, file: string) => T | undefined;
export declare const isKept: (vault: Vault, story: Story, kind: string) => boolean;
/** `kind` carries a version, so that a record of an older kind is never read. */
export declare function kept<T>(vault: Vault, story: Story, kind: string, make: () => Promise<T>): Promise<T>;
/** Works something out once for each story. */
export declare function oncePerStory<T>(make: (story: Story) => Promise<T>): (story: Story) => Promise<T>;
