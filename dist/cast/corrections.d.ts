import { type Book } from "../book/book.ts";
import type { Vault } from "../vault/vault.ts";
import type { Amendment } from "./fold/amendments.ts";
/** How far a reader had got, in terms that outlast a revision of the text. */
interface Dating {
    fingerprint: string;
    position: number;
    /** The share of the story that had been read, from 0 to 1. */
    share: number;
    /** The number of the chapter being read, where it has one. */
    chapter?: number;
    /** The last words read. */
    after: string;
}
/** A reader's word on who is who. It holds for everyone who has read as far as they had. */
export interface Correction extends Amendment {
    id: string;
    reader: string;
    madeAt: string;
    from: Dating;
}
/** Where a correction starts to hold in this revision. In doubt it is the later place, which spoils nothing. */
export declare function startOf(book: Book, { from }: Correction): number;
/** The corrections that hold at a horizon, oldest first. */
export declare function correctionsAt(vault: Vault, book: Book, horizon: number): Correction[];
/** Making the same correction again moves it to the end, where it overrules the others. */
export declare function addCorrection(vault: Vault, book: Book, { action, names }: Amendment, made: {
    reader: string;
    horizon: number;
    now: Date;
}): Promise<Correction>;
export declare function removeCorrection(vault: Vault, book: Book, id: string): Promise<void>;
export {};
