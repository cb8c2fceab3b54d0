import { type Estimate, type Usage } from "../../model/usage.ts";
import { type SessionReport } from "../../reading/report.ts";
export interface ReadResult extends SessionReport {
    usage: Usage;
    /** Only when it was asked for. Nothing has then been read, and a new session is not saved. */
    estimate?: Estimate;
}
export declare const readingOperations: readonly [import("../operation.ts").Operation<"read", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    book: import("@sinclair/typebox").TString;
    lens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    mind: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    chunkWords: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    again: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, ReadResult>, import("../operation.ts").Operation<"readings", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"list" | "resume" | "show" | "stop">[]>>;
    id: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    chunk: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    ledger: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, import("./readings.ts").ReadingsResult>, import("../operation.ts").Operation<"reflect", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    lens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    mind: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    chunkWords: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    again: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    session: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    step: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    reflection: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TObject<{}>, import("@sinclair/typebox").TString]>>;
    page: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
}>, import("./reflect.ts").ReflectResult>];
