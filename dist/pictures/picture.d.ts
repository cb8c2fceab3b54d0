import type { Book } from "../book/book.ts";
import type { Horizon } from "../book/position.ts";
import type { Vault } from "../vault/vault.ts";
import { type Source } from "./editions.ts";
import type { Format } from "./formats.ts";
interface Subject extends Pick<Source, "graphAt"> {
    vault: Vault;
    book: Book;
    horizon: Horizon;
}
/** A file's content, and what its reader should know of its gaps. */
export declare function pictureOf({ vault, book, horizon, graphAt }: Subject, format: Format): Promise<{
    content: string | Uint8Array;
    notice?: string;
}>;
export {};
