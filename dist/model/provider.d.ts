import type { TSchema } from "@sinclair/typebox";
import type { Tokens } from "./usage.ts";
export interface Message {
    role: "user" | "assistant";
    content: string;
}
export interface CompletionRequest {
    purpose: string;
    system: string;
    messages: Message[];
    schema: TSchema;
    maxOutputTokens: number;
}
export interface Completion extends Partial<Tokens> {
    text: string;
    ending: "complete" | "cut_off" | "refused";
    costUsd?: number;
}
/** One try at one reply. Waiting, retrying, checking and caching are done above it. */
export interface Provider {
    /** Such as `openai/some-model`. Cached replies belong to it. */
    name: string;
    /** Where calls go, in words that are safe to show. */
    place: string;
    /** Rejects with a `ProviderFailure`, or with a `NarrativeError` that trying again cannot mend. */
    complete(request: CompletionRequest, signal: AbortSignal, attempt: number): Promise<Completion>;
}
/** What the two SDK providers are made from. */
export interface Endpoint {
    model: string;
    baseUrl: string;
    /** Empty for an endpoint that needs none. */
    apiKey: string;
}
export type FailureKind = "key" | "credit" | "not_found" | "too_long" | "refused" | "rejected" | "rate_limit" | "server" | "host" | "unreachable" | "timeout";
/** It keeps no `cause`, because an SDK's error may hold the request and its key. */
export declare class ProviderFailure extends Error {
    readonly kind: FailureKind;
    readonly retryAfterMs: number | undefined;
    constructor(kind: FailureKind, detail: string, retryAfterMs?: number);
}
