import { type Book } from "../../book/book.ts";
import type { Vault } from "../../vault/vault.ts";
import type { Section } from "./notes.ts";
export declare function saveSection(vault: Vault, book: Book, section: Section): void;
/** Every section of this revision that a model has been asked about, in order and without overlap. */
export declare function savedSections(vault: Vault, book: Book): Section[];
