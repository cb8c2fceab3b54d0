import { type Static } from "@sinclair/typebox";
import { NarrativeError } from "../errors.ts";
export declare const MODEL_DEFAULTS: {
    concurrency: number;
    timeoutSeconds: number;
    retries: number;
};
declare const PricesSchema: import("@sinclair/typebox").TObject<{
    input: import("@sinclair/typebox").TNumber;
    output: import("@sinclair/typebox").TNumber;
}>;
declare const ModelChoiceSchema: import("@sinclair/typebox").TObject<{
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
}>;
export declare const ModelSettingSchema: import("@sinclair/typebox").TUnion<[import("@sinclair/typebox").TLiteral<"none">, import("@sinclair/typebox").TObject<{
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
}>]>;
export declare const BudgetSchema: import("@sinclair/typebox").TObject<{
    tokens: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    usd: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TNumber>;
}>;
export type Prices = Static<typeof PricesSchema>;
export type ModelChoice = Static<typeof ModelChoiceSchema>;
export type ModelSetting = Static<typeof ModelSettingSchema>;
export type Budget = Static<typeof BudgetSchema>;
export type Environment = Readonly<Record<string, string | undefined>>;
/** Only NARRATIVE_MODEL chooses a model: a key that merely lies in the environment never starts any spending. */
export declare function modelFromEnvironment(environment?: Environment): ModelSetting;
/** `what` starts the sentence: "Reading a book". */
export declare function needsModel(what: string): NarrativeError;
export {};
