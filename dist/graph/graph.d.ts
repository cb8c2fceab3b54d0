import type { Book, Manuscript } from "../book/book.ts";
import type { Vault } from "../vault/vault.ts";
import { type Section } from "./model/notes.ts";
import type { StoryGraph } from "./story-graph.ts";
/** The graph of a text that no vault holds, such as a tale or a synopsis: the built-in one, unless a model's notes are given. */
export declare function graphOf(book: Manuscript, horizon?: number, sections?: readonly Section[]): StoryGraph;
/** The built-in analyser's graph alone. The book is scanned once and the scan kept. */
export declare function builtInGraphAt(vault: Vault, book: Book, horizon: number): StoryGraph;
/** The graph as a reader knows the book at `horizon`, from a model's saved notes wherever there are any. It calls no model. */
export declare function graphAt(vault: Vault, book: Book, horizon: number): StoryGraph;
