import { type Completion, type CompletionRequest, type Provider } from "./provider.ts";
import { type ModelChoice, type Prices } from "./settings.ts";
interface ConnectionOptions extends Pick<ModelChoice, "prices" | "concurrency" | "timeoutSeconds" | "retries"> {
    /** The first wait between tries, which then doubles. */
    backoffMs?: number;
}
export interface Signals {
    /** Drops a call that is under way. */
    abort: AbortSignal;
    /** Prevents further tries, and lets the one under way finish. Follows `abort`. */
    stop: AbortSignal;
}
/** What all runs share: a provider, the limit on calls at once, and what has been learnt of the model. */
export declare class Connection {
    #private;
    readonly name: string;
    readonly prices: Prices | undefined;
    /** Output tokens added to every call, once the model has been seen to spend its allowance on thinking. */
    thinkingTokens: number;
    constructor(provider: Provider, options?: ConnectionOptions);
    get concurrency(): number;
    /** Work under one key takes turns, so that the second asker finds the first one's reply in the cache. */
    inTurn<T>(key: string, stop: AbortSignal, work: () => Promise<T>): Promise<T>;
    /** Waits for one of the limited places, or leaves the queue when stopped. */
    inPlace<T>(stop: AbortSignal, work: () => Promise<T>): Promise<T>;
    complete(request: CompletionRequest, { abort, stop }: Signals): Promise<Completion>;
}
export {};
