import { type BookRecord } from "../../vault/books.ts";
export interface ReadingProgress {
    position: number;
    percent: number;
    /** Such as `the end of ch. 12 (20%)`. */
    label: string;
}
export interface ListedBook extends Pick<BookRecord, "id" | "title" | "author" | "language" | "words" | "revision"> {
    chapterCount: number;
    progress: ReadingProgress | null;
}
export declare const booksOperations: readonly [import("../operation.ts").Operation<"import", import("@sinclair/typebox").TObject<{
    path: import("@sinclair/typebox").TString;
    more: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
    title: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    author: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    language: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    headingPattern: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    encoding: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    revises: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, import("./import.ts").ImportResult>, import("../operation.ts").Operation<"books", import("@sinclair/typebox").TObject<{
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, {
    books: ListedBook[];
} & {
    notice?: string;
}>, import("../operation.ts").Operation<"chapters", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
}>, {
    book: string;
    title: string;
    horizon: import("../../book/position.ts").Horizon;
    chapters: {
        start: number;
        end: number;
        title: string;
        kind: import("../../book/book.ts").ChapterKind;
        textStart: number;
        number?: number;
        part?: string;
        words: number;
    }[];
    ahead: number;
}>, import("../operation.ts").Operation<"text", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
    chapter: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    start: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    end: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
}>, {
    book: string;
    text: string;
    start: number;
    end: number;
    citation: string | null;
    next: number | null;
    withheld: boolean;
    horizon: import("../../book/position.ts").Horizon;
}>, import("../operation.ts").Operation<"remove", import("@sinclair/typebox").TObject<{
    book: import("@sinclair/typebox").TString;
    confirm: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, {
    id: string;
    title: string;
}>];
