export declare const chapters: import("../operation.ts").Operation<"chapters", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
}>, {
    book: string;
    title: string;
    horizon: import("../../index.ts").Horizon;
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
    /** How many numbered chapters lie past the horizon. */
    ahead: number;
}>;
