import { Type } from "@sinclair/typebox";
export const EmbeddingsSetting = Type.Object({
    provider: Type.Union([Type.Literal("builtin"), Type.Literal("openai"), Type.Literal("host")], {
        title: "Embedding provider",
        description: "builtin works offline, for English. openai (or any compatible endpoint) and host are sent each book.",
    }),
    name: Type.Optional(Type.String({
        minLength: 1,
        title: "Embedding model",
        description: "The model's name, for openai. Default: text-embedding-3-small.",
    })),
    baseUrl: Type.Optional(Type.String({
        pattern: "^https?://",
        title: "Embedding endpoint",
        description: "The address of an OpenAI-compatible API, ending in /v1. Default: OpenAI's own.",
    })),
    apiKey: Type.Optional(Type.String({
        minLength: 1,
        title: "Embedding API key",
        description: "The key for that endpoint. Default: the OPENAI_API_KEY environment variable.",
    })),
}, {
    additionalProperties: false,
    title: "Embeddings",
    description: "What search uses to match by meaning. Default: the built-in embedder.",
});
