import { type BrokenNote } from "../notes/note-file.ts";
import type { FrontMatter } from "../vault/front-matter.ts";
import type { Vault } from "../vault/vault.ts";
import { type Parted } from "./blocks.ts";
import { type Page } from "./page.ts";
import type { Wiki } from "./record.ts";
export type Outcome = "created" | "updated" | "unchanged" | "skipped";
/** One wiki's files: which note is about what, what each is called, and how it is written. Hold `WIKI_LOCK`. */
export declare class Binder {
    #private;
    readonly vault: Vault;
    readonly wiki: Wiki;
    /** Every sound note in the folder, a person's own included. */
    readonly notes: Parted[];
    readonly broken: BrokenNote[];
    /** Every file in the vault. */
    readonly files: string[];
    /** The generated notes that are there, by key. */
    readonly held: Map<string, Parted>;
    private constructor();
    static open(vault: Vault, wiki: Wiki): Promise<Binder>;
    /** A file name that no other file in the vault has. */
    claimName(name: string, extension?: string): string;
    isPlaced(key: string): boolean;
    /** The note that was about `oldKey` is about `key` from now on. */
    rekey(oldKey: string, key: string): void;
    remove(key: string): void;
    /** Whether a person's own words, anywhere in the vault, link to this note. Renaming it would break their link. */
    isLinkedByHand(path: string): Promise<boolean>;
    /** Gives a page its path, and moves its note there unless a person has chosen the name or relies on it. */
    place({ subject: { key, name, folder } }: Page): Promise<void>;
    /** How a link names a file: by its name, or by its path where a person has given two files one name. */
    targetOf(path: string): string;
    withLinks(markdown: string): string;
    /** `reach` is the front matter that says how much of the book the page gives away. */
    write(page: Page, reach: FrontMatter): Promise<Outcome>;
}
