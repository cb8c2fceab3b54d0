export declare const text: import("../operation.ts").Operation<"text", import("@sinclair/typebox").TObject<{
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
    /** The `start` that goes on from here, where the text was cut for its length. */
    next: number | null;
    /** True where some of what was asked for lies past the horizon. */
    withheld: boolean;
    horizon: import("../../book/position.ts").Horizon;
}>;
