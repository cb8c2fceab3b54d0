import { type Message, type Provider } from "../provider.ts";
import { type ResponseFormat } from "../strict-schema.ts";
/** Plain data, to be passed to `api.runtime.llm.complete` as it is, with the signal added. */
export interface HostRequest {
    purpose: string;
    systemPrompt: string;
    messages: Message[];
    maxTokens: number;
    responseFormat?: ResponseFormat;
    /** Only where the settings name one: the host refuses it unless the operator has allowed that. */
    model?: string;
}
/** The part of the host's result that is used. */
interface HostCompletion {
    text: string;
    stopReason?: string;
    usage?: {
        inputTokens?: number;
        outputTokens?: number;
        cacheReadTokens?: number;
        cacheWriteTokens?: number;
        costUsd?: number;
    };
}
/** What the host threw, as data that can cross a thread. */
interface HostFailure {
    error: {
        message: string;
        code?: string;
        status?: number;
    };
}
export type HostReply = HostCompletion | HostFailure;
export interface HostModel {
    /** The agent's model, as `provider/model`. Cached replies belong to it. */
    name: string;
    complete(request: HostRequest, signal: AbortSignal): Promise<HostReply>;
}
export declare function hostFailure(error: unknown): HostFailure;
export declare function hostProvider(host: HostModel, model?: string): Provider;
export {};
