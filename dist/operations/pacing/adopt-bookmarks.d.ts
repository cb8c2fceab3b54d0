import { type ErrorRecord } from "../../errors.ts";
import type { Adoption } from "../../pacing/adopt.ts";
export interface AdoptBookmarksResult {
    reader: string;
    adopted: (Adoption & {
        file: string;
    })[];
    failed: {
        file: string;
        error: ErrorRecord;
    }[];
}
export declare const adoptBookmarks: import("../operation.ts").Operation<"adopt-bookmarks", import("@sinclair/typebox").TObject<{
    path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, AdoptBookmarksResult>;
