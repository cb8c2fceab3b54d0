export type TextKind = "query" | "document";
export type Embed = (texts: string[], kind: TextKind, signal?: AbortSignal) => Promise<ArrayLike<number>[]>;
export interface Embedder {
    /** Vectors are comparable only under one identity. It is stored in the index, so it holds no secret. */
    identity: string;
    /** How much a match in meaning counts, where the best match in words counts 1. */
    weight: number;
    /**
     * The cosine from which a passage is a hit although it shares no word with the query. An embedder that cannot tell
     * nonsense from a paraphrase has none, and only reorders what the words have found.
     */
    floor?: number;
    /** The most texts in one call. */
    batch: number;
    speaks(language: string): boolean;
    /** One vector for each text, all of one width. Rejects with a `NarrativeError`. */
    embed: Embed;
}
/** An embedder from a function that calls a real embedding model, such as the host's. */
export declare function hostedEmbedder(identity: string, embed: Embed): Embedder;
