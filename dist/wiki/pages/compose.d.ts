import { type Book } from "../../book/book.ts";
import type { Vault } from "../../vault/vault.ts";
import { Page } from "../page.ts";
import { type Preset } from "../presets.ts";
import type { Draft } from "./draft.ts";
/** The pages that the graph supports at a horizon. Nothing is written. */
export declare function compose(vault: Vault, book: Book, horizon: number, preset: Preset): Draft;
export declare const schemaKey: (entity: string) => string;
export declare function schemaPages(preset: Preset): Page[];
