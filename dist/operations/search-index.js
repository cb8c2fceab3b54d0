async function hostEmbeddings({ host, settings }) {
    const identity = settings.embeddings?.provider === "host" ? await host?.embedderName() : undefined;
    return host && identity
        ? { identity, embed: (texts, kind, signal) => host.embed({ texts, kind }, signal) }
        : undefined;
}
async function embedderOf(services) {
    const { embedderFor } = await import("../search/embedders.js");
    return embedderFor(services.settings.embeddings, await hostEmbeddings(services));
}
async function openIndex(services) {
    const { SearchIndex } = await import("../search/search-index.js");
    return new SearchIndex(services.vault, await embedderOf(services), services.now);
}
async function openNoteIndex(services) {
    const { NoteIndex } = await import("../notes/note-index.js");
    const { vault, now, host } = services;
    // The gateway has one watcher for all its workers.
    return new NoteIndex(vault, await embedderOf(services), { now, watchedElsewhere: host !== undefined });
}
/** The index of the vault's notes. Opening it touches no file. */
export function noteIndexOf(context) {
    return context.use(openNoteIndex);
}
/** The vault's search index. Opening it touches no file. */
export function indexOf(context) {
    return context.use(openIndex);
}
