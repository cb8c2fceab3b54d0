import type { Book } from "../book/book.ts";
import type { Model } from "../model/model.ts";
import { type Estimate } from "../model/usage.ts";
import { type BrokenNote } from "../notes/note-file.ts";
import type { Work } from "../search/embed-book.ts";
import type { Vault } from "../vault/vault.ts";
import { type Losses } from "./model/commentary.ts";
import { type Preset } from "./presets.ts";
import { type Published } from "./publish.ts";
export interface WikiRequest {
    book: Book;
    reader: string;
    horizon: number;
    /** Default: the wiki's last one, or `novel`. */
    preset?: Preset;
    model?: Model;
}
export interface Built extends Published, Losses {
    /** In the vault. */
    folder: string;
    preset: Preset;
    /** The model whose commentary is in the notes, from this run or an earlier one. */
    model: string | null;
    broken: BrokenNote[];
    /** True when this is a new folder, because the reader's other one goes further. */
    apart: boolean;
}
export declare function estimateWiki(vault: Vault, request: WikiRequest): Promise<Estimate>;
/** Makes or extends the reader's wiki. One that goes past the horizon is left as it is, and another is made beside it. */
export declare function buildWiki(vault: Vault, request: WikiRequest, work: Work): Promise<Built>;
