import type { OpenClawConfig, OpenClawPluginApi } from "openclaw/plugin-sdk/plugin-entry";
import type { Host } from "../operations/host.ts";
import { configOf } from "./places.ts";

// The host has no public call for embeddings. This module is private and untyped, so a failure must stay harmless:
// search then says so and goes on with keywords.
const PRIVATE_MODULE = "openclaw/plugin-sdk/embedding-providers";

interface EmbeddingProvider {
  embedBatch(texts: string[], options: { inputType: string; signal?: AbortSignal }): Promise<number[][]>;
}

interface PrivateModule {
  getEmbeddingProvider(
    id: string,
    config: OpenClawConfig,
  ): { create(options: object): Promise<{ provider: EmbeddingProvider | null }> } | undefined;
}

function nameIn(config: OpenClawConfig): string | undefined {
  const { provider, model = "default" } = config.memory?.search ?? {};
  return provider && provider !== "none" ? `${provider}/${model}` : undefined;
}

async function connect(config: OpenClawConfig): Promise<EmbeddingProvider> {
  const { provider: id = "", model, remote } = config.memory?.search ?? {};
  const { getEmbeddingProvider }: PrivateModule = await import(PRIVATE_MODULE);
  const created = await getEmbeddingProvider(id, config)?.create({ config, provider: id, model, remote });
  if (!created?.provider) throw new Error(`OpenClaw has no embedding provider "${id}"`);
  return created.provider;
}

export function hostEmbeddings(api: OpenClawPluginApi): Pick<Host, "embedderName" | "embed"> {
  let connected: { config: OpenClawConfig; provider: EmbeddingProvider } | undefined;
  return {
    embedderName: async () => nameIn(configOf(api)),
    async embed({ texts, kind }, signal) {
      const config = configOf(api);
      if (connected?.config !== config) connected = { config, provider: await connect(config) };
      return connected.provider.embedBatch(texts, { inputType: kind, signal });
    },
  };
}
