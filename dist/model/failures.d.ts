import { NarrativeError } from "../errors.ts";
import { type FailureKind, type Provider, ProviderFailure } from "./provider.ts";
/** The request or its reply does not fit the model, though a smaller piece might. */
export declare class PieceTooLarge extends NarrativeError {
    constructor(reason: string);
}
/** The model answered, twice, but not in a way that can be used. Other requests may still succeed. */
export declare class UnusableReply extends NarrativeError {
    constructor(reason: string);
}
export declare function refused(model: string, words: string): NarrativeError;
/** Services disagree on statuses, so the words count too. */
export declare function kindOf(status: number | undefined, message: string): FailureKind | undefined;
export declare function retryAfterMs(headers: Headers | undefined): number | undefined;
/** Services echo keys, whole or half masked, in their complaints. */
export declare function withoutSecrets(text: string, apiKey?: string): string;
/** Both SDKs give their errors a `status` and `headers` when the service answered. */
export declare function sdkFailure(error: unknown, apiKey: string): ProviderFailure;
export declare function notAnApi(): ProviderFailure;
export declare function explain({ kind, message }: ProviderFailure, { name, place }: Provider): NarrativeError;
