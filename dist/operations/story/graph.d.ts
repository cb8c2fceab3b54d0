export declare const graphOperations: readonly [import("../operation.ts").Operation<"analyze", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    estimate: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    maxTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    maxUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    book: import("@sinclair/typebox").TString;
    builtIn: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
    retry: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TBoolean>;
}>, import("./analyze.ts").AnalyzeResult>, import("../operation.ts").Operation<"graph", import("@sinclair/typebox").TObject<{
    upto: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TInteger, import("@sinclair/typebox").TString]>>;
    reader: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    book: import("@sinclair/typebox").TString;
    character: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    kind: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"cause" | "character" | "emotion" | "event" | "place" | "relationship" | "tension" | "theme">[]>>;
}>, {
    analyser: import("../../graph/vocabulary.ts").Analyser;
    coverage?: number;
    notice?: string;
    chapters: import("../../graph/story-graph.ts").GraphChapter[];
    nodes: import("../../graph/story-graph.ts").GraphNode[];
    edges: import("../../graph/story-graph.ts").GraphEdge[];
    book: string;
    title: string;
    horizon: import("../../index.ts").Horizon;
    character?: string | undefined;
}>];
