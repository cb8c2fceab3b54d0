import { Type } from "@sinclair/typebox";
export const CHUNK_WORDS = { minimum: 100, maximum: 30_000 };
export const readingSettings = {
    reading: Type.Optional(Type.Object({
        chunkWords: Type.Optional(Type.Integer({
            ...CHUNK_WORDS,
            title: "Words in a chunk",
            description: "How much is read in one step. Default: a thirtieth of the book, from 1,000 to 12,000 words.",
        })),
    }, { additionalProperties: false, title: "Sequential reading", description: "How a book is read in order." })),
};
