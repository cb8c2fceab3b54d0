import { type Static } from "@sinclair/typebox";
import { type SessionReport, type SessionSummary } from "../../reading/report.ts";
export interface ReadingsResult {
    /** All of them for `list`, else the one that was meant. */
    sessions: SessionSummary[];
    /** For `show`, and for a `resume` that ran to the end. */
    report?: SessionReport;
    /** For `show` on a session of the `sequential-read` skill: its Markdown, unless that would spoil the book. */
    skill?: {
        page: string | null;
        withheld: boolean;
    };
}
declare const input: import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"list" | "resume" | "show" | "stop">[]>>;
    id: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    chunk: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    ledger: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>;
export type ReadingsInput = Static<typeof input>;
export declare const readings: import("../operation.ts").Operation<"readings", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"list" | "resume" | "show" | "stop">[]>>;
    id: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    chunk: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    ledger: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, ReadingsResult>;
export {};
