import { messageOf, NarrativeError } from "../errors.ts";
import { clip } from "../wording.ts";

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

function assertVectors(vectors: ArrayLike<number>[], expected: number): void {
  const width = vectors[0]?.length;
  const sound = (vector: ArrayLike<number>): boolean =>
    vector.length === width && Array.from(vector).every(Number.isFinite);
  if (!width || vectors.length !== expected || !vectors.every(sound)) {
    throw new Error("its reply is not one vector for each text");
  }
}

/** An embedder from a function that calls a real embedding model, such as the host's. */
export function hostedEmbedder(identity: string, embed: Embed): Embedder {
  return {
    identity,
    weight: 0.7,
    floor: 0.3,
    batch: 96,
    speaks: () => true,
    async embed(texts, kind, signal) {
      try {
        const vectors = await embed(texts, kind, signal);
        assertVectors(vectors, texts.length);
        return vectors;
      } catch (error) {
        const reason = error instanceof NarrativeError ? error.reason : messageOf(error);
        throw new NarrativeError(
          "model_failed",
          `The embedding service failed (${clip(reason, 120).replace(/\.$/, "")}).`,
          'Check the "embeddings" setting.',
        );
      }
    },
  };
}
