import type { Horizon } from "../../book/position.ts";
import type { Hit } from "../../search/hits.ts";
export interface SearchResult {
    hits: Hit[];
    /** The books searched, and how far. */
    books: {
        id: string;
        title: string;
        horizon: Horizon;
    }[];
    /** Whether the text of the result shows whole passages. */
    full: boolean;
    notice?: string;
}
export declare const searchOperations: readonly [import("../operation.ts").Operation<"search", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    query: import("@sinclair/typebox").TString;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    aliases: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
    limit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    full: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, SearchResult>, import("../operation.ts").Operation<"reindex", import("@sinclair/typebox").TObject<{}>, {
    books: number;
    words: number;
    notes: number;
    notice?: string;
}>];
