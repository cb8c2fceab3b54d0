import { messageOf, NarrativeError } from "../errors.js";
import { clip } from "../wording.js";
function assertVectors(vectors, expected) {
    const width = vectors[0]?.length;
    const sound = (vector) => vector.length === width && Array.from(vector).every(Number.isFinite);
    if (!width || vectors.length !== expected || !vectors.every(sound)) {
        throw new Error("its reply is not one vector for each text");
    }
}
/** An embedder from a function that calls a real embedding model, such as the host's. */
export function hostedEmbedder(identity, embed) {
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
            }
            catch (error) {
                const reason = error instanceof NarrativeError ? error.reason : messageOf(error);
                throw new NarrativeError("model_failed", `The embedding service failed (${clip(reason, 120).replace(/\.$/, "")}).`, 'Check the "embeddings" setting.');
            }
        },
    };
}
