import { type Book } from "../../book/book.ts";
import { type Horizon } from "../../book/position.ts";
export interface BookmarkResult {
    book: string;
    title: string;
    reader: string;
    /** Null when the reader has none in this book. */
    bookmark: Horizon | null;
}
/** A phrase that comes more than once means its first time, which spoils least. */
export declare function positionOf(book: Book, place: string | number): Promise<number>;
export declare const bookmarkOperations: readonly [import("../operation.ts").Operation<"bookmark", import("@sinclair/typebox").TObject<{
    book: import("@sinclair/typebox").TString;
    place: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    clear: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, BookmarkResult>];
