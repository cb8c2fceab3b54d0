import { type Static, type TArray, type TOptional, type TString } from "@sinclair/typebox";
declare const GuardSchema: import("@sinclair/typebox").TObject<{
    mode: TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"enforce">, import("@sinclair/typebox").TLiteral<"warn">, import("@sinclair/typebox").TLiteral<"off">]>>;
    askAboveTokens: TOptional<import("@sinclair/typebox").TInteger>;
    askAboveUsd: TOptional<import("@sinclair/typebox").TNumber>;
    dailyTokens: TOptional<import("@sinclair/typebox").TInteger>;
    blockedTools: TOptional<TArray<TString>>;
    blockedCommands: TOptional<TArray<TString>>;
    blockedUrls: TOptional<TArray<TString>>;
    maxExecSeconds: TOptional<import("@sinclair/typebox").TInteger>;
}>;
export type GuardSettings = Static<typeof GuardSchema>;
export type Mode = NonNullable<GuardSettings["mode"]>;
export declare const guardSettings: {
    guard: TOptional<import("@sinclair/typebox").TObject<{
        mode: TOptional<import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"enforce">, import("@sinclair/typebox").TLiteral<"warn">, import("@sinclair/typebox").TLiteral<"off">]>>;
        askAboveTokens: TOptional<import("@sinclair/typebox").TInteger>;
        askAboveUsd: TOptional<import("@sinclair/typebox").TNumber>;
        dailyTokens: TOptional<import("@sinclair/typebox").TInteger>;
        blockedTools: TOptional<TArray<TString>>;
        blockedCommands: TOptional<TArray<TString>>;
        blockedUrls: TOptional<TArray<TString>>;
        maxExecSeconds: TOptional<import("@sinclair/typebox").TInteger>;
    }>>;
};
export {};
