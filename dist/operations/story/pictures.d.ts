export declare const picturesOperations: readonly [import("../operation.ts").Operation<"picture", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
    format: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"graphml" | "json" | "page" | "png">[]>>;
    out: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, {
    book: string;
    title: string;
    horizon: import("../../index.ts").Horizon;
    format: "graphml" | "json" | "page" | "png";
    path: string;
    notice?: string | undefined;
    command?: string | undefined;
}>];
