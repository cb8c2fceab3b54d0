export declare const pacingOperations: readonly [import("../operation.ts").Operation<"next", import("@sinclair/typebox").TObject<{
    size: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    minutes: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    interpret: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    plain: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, import("./next.ts").NextResult>, import("../operation.ts").Operation<"recap", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, import("./recap.ts").RecapResult>, import("../operation.ts").Operation<"progress", import("@sinclair/typebox").TObject<{
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, import("../../pacing/status.ts").ReadingStatus>, import("../operation.ts").Operation<"schedule", import("@sinclair/typebox").TObject<{
    size: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    minutes: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    interpret: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    plain: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    book: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    when: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    action: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"list" | "pause" | "queue" | "remove" | "resume" | "set" | "unqueue">[]>>;
    cron: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    tz: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, import("./schedule.ts").ScheduleResult>, import("../operation.ts").Operation<"together", import("@sinclair/typebox").TObject<{
    state: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"off" | "on">[]>>;
}>, {
    reader: string;
    together: boolean;
}>, import("../operation.ts").Operation<"adopt-bookmarks", import("@sinclair/typebox").TObject<{
    path: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>, import("./adopt-bookmarks.ts").AdoptBookmarksResult>];
