import type { ReadingStatus } from "../../pacing/status.ts";
export declare const progress: import("../operation.ts").Operation<"progress", import("@sinclair/typebox").TObject<{
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, ReadingStatus>;
export declare const together: import("../operation.ts").Operation<"together", import("@sinclair/typebox").TObject<{
    state: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"off" | "on">[]>>;
}>, {
    reader: string;
    together: boolean;
}>;
