import { type Static } from "@sinclair/typebox";
export declare const EmbeddingsSetting: import("@sinclair/typebox").TObject<{
    provider: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"builtin">, import("@sinclair/typebox").TLiteral<"openai">, import("@sinclair/typebox").TLiteral<"host">]>;
    name: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    baseUrl: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    apiKey: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
}>;
export type EmbeddingsSetting = Static<typeof EmbeddingsSetting>;
