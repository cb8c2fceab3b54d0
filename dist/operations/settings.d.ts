import { type Static } from "@sinclair/typebox";
/** The plugin's configuration, and the library's options. The manifest's schema and hints are made from it. */
export declare const SettingsSchema: import("@sinclair/typebox").TObject<{
    audit: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TObject<{
        convictOne: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        convictTwo: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    }>>;
    guard: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TObject<{
        mode: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"enforce">, import("@sinclair/typebox").TLiteral<"warn">, import("@sinclair/typebox").TLiteral<"off">]>>;
        askAboveTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        askAboveUsd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        dailyTokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        blockedTools: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
        blockedCommands: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
        blockedUrls: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
        maxExecSeconds: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    }>>;
    pacing: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TObject<{
        size: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        timeZone: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>>;
    reading: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TObject<{
        chunkWords: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    }>>;
    vault: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    model: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"none">, import("@sinclair/typebox").TObject<{
        provider: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"host">, import("@sinclair/typebox").TLiteral<"openai">, import("@sinclair/typebox").TLiteral<"anthropic">]>;
        name: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        apiKey: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        baseUrl: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        prices: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TObject<{
            input: import("@sinclair/typebox").TNumber;
            output: import("@sinclair/typebox").TNumber;
        }>>;
        concurrency: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        timeoutSeconds: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
        retries: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    }>]>>;
    budget: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TObject<{
        tokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
        usd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
    }>>;
    embeddings: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TObject<{
        provider: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"builtin">, import("@sinclair/typebox").TLiteral<"openai">, import("@sinclair/typebox").TLiteral<"host">]>;
        name: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        baseUrl: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
        apiKey: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TString>;
    }>>;
    libraryFolders: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>>;
}>;
export type Settings = Static<typeof SettingsSchema>;
