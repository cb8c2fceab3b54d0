import { type Embed, type Embedder } from "./embedder.ts";
import type { EmbeddingsSetting } from "./embeddings-setting.ts";
/** The host's embedding model. The identity changes whenever the model does. */
export interface HostEmbeddings {
    identity: string;
    embed: Embed;
}
/** Text leaves the machine only when the setting says so: a key in the environment is not enough. */
export declare function embedderFor(setting?: EmbeddingsSetting, host?: HostEmbeddings): Embedder;
