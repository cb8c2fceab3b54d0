import type { Manuscript } from "../book/book.ts";
/** Why a book gets no cast, if it is not in English. */
export declare function languageNotice(book: Manuscript): string | undefined;
