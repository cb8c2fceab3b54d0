import type { NoteIndex } from "../notes/note-index.ts";
import type { Embedder } from "../search/embedder.ts";
import type { HostEmbeddings } from "../search/embedders.ts";
import type { SearchIndex } from "../search/search-index.ts";
import type { Context, Services } from "./context.ts";

async function hostEmbeddings({ host, settings }: Services): Promise<HostEmbeddings | undefined> {
  const identity = settings.embeddings?.provider === "host" ? await host?.embedderName() : undefined;
  return host && identity
    ? { identity, embed: (texts, kind, signal) => host.embed({ texts, kind }, signal) }
    : undefined;
}

async function embedderOf(services: Services): Promise<Embedder> {
  const { embedderFor } = await import("../search/embedders.ts");
  return embedderFor(services.settings.embeddings, await hostEmbeddings(services));
}

async function openIndex(services: Services): Promise<SearchIndex> {
  const { SearchIndex } = await import("../search/search-index.ts");
  return new SearchIndex(services.vault, await embedderOf(services), services.now);
}

async function openNoteIndex(services: Services): Promise<NoteIndex> {
  const { NoteIndex } = await import("../notes/note-index.ts");
  const { vault, now, host } = services;
  // The gateway has one watcher for all its workers.
  return new NoteIndex(vault, await embedderOf(services), { now, watchedElsewhere: host !== undefined });
}

/** The index of the vault's notes. Opening it touches no file. */
export function noteIndexOf(context: Context): Promise<NoteIndex> {
  return context.use(openNoteIndex);
}

/** The vault's search index. Opening it touches no file. */
export function indexOf(context: Context): Promise<SearchIndex> {
  return context.use(openIndex);
}
