import { type Embedder } from "./embedder.ts";
export interface OpenAiEmbeddings {
    name?: string;
    baseUrl?: string;
    apiKey?: string;
}
/** Any endpoint that speaks OpenAI's `/embeddings`. */
export declare function openAiEmbedder({ name, baseUrl, apiKey }: OpenAiEmbeddings): Embedder;
