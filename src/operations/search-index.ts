import type { HostEmbeddings } from "../search/embedders.ts";
import type { SearchIndex } from "../search/search-index.ts";
import type { Context, Services } from "./context.ts";

async function hostEmbeddings({ host, settings }: Services): Promise<HostEmbeddings | undefined> {
  const identity = settings.embeddings?.provider === "host" ? await host?.embedderName() : undefined;
  return host && identity
    ? { identity, embed: (texts, kind, signal) => host.embed({ texts, kind }, signal) }
    : undefined;
}

async function openIndex(services: Services): Promise<SearchIndex> {
  const [{ SearchIndex }, { embedderFor }] = await Promise.all([
    import("../search/search-index.ts"),
    import("../search/embedders.ts"),
  ]);
  const embedder = embedderFor(services.settings.embeddings, await hostEmbeddings(services));
  return new SearchIndex(services.vault, embedder, services.now);
}

/** The vault's search index. Opening it touches no file. */
export function indexOf(context: Context): Promise<SearchIndex> {
  return context.use(openIndex);
}
