import { type Horizon } from "../../book/position.ts";
import type { Amendment } from "../../cast/fold/amendments.ts";
export interface CorrectionEntry {
    id: string;
    action: Amendment["action"];
    names: readonly string[];
    madeAt: string;
    /** It holds for every reader who has got this far. */
    from: Horizon;
}
export interface CorrectResult {
    book: string;
    title: string;
    horizon: Horizon;
    added?: CorrectionEntry;
    undone?: CorrectionEntry;
    /** Those that hold at the horizon, oldest first. */
    corrections: CorrectionEntry[];
}
export declare const correct: import("../operation.ts").Operation<"correct", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
    action: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"merge">, import("@sinclair/typebox").TLiteral<"split">, import("@sinclair/typebox").TLiteral<"exclude">, import("@sinclair/typebox").TLiteral<"list">, import("@sinclair/typebox").TLiteral<"undo">]>;
    names: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
}>, CorrectResult>;
