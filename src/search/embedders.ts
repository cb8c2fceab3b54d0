import { type Embed, type Embedder, hostedEmbedder } from "./embedder.ts";
import { openAiEmbedder } from "./embedder-openai.ts";
import type { EmbeddingsSetting } from "./embeddings-setting.ts";
import { embedText } from "./token-table.ts";

/** The host's embedding model. The identity changes whenever the model does. */
export interface HostEmbeddings {
  identity: string;
  embed: Embed;
}

const builtinEmbedder: Embedder = {
  identity: "builtin:1",
  weight: 0.1,
  batch: 1024,
  speaks: (language) => language === "en",
  embed: async (texts) => texts.map(embedText),
};

const NO_HOST: HostEmbeddings = {
  identity: "none",
  embed: () => Promise.reject(new Error("OpenClaw's embeddings are not available here")),
};

/** Text leaves the machine only when the setting says so: a key in the environment is not enough. */
export function embedderFor(setting?: EmbeddingsSetting, host: HostEmbeddings = NO_HOST): Embedder {
  if (setting?.provider === "openai") return openAiEmbedder(setting);
  if (setting?.provider === "host") return hostedEmbedder(`host:${host.identity}`, host.embed);
  return builtinEmbedder;
}
