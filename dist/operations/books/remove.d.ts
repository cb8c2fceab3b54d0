export declare const remove: import("../operation.ts").Operation<"remove", import("@sinclair/typebox").TObject<{
    book: import("@sinclair/typebox").TString;
    confirm: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, {
    id: string;
    title: string;
}>;
