export declare const CHUNK_WORDS: {
    minimum: number;
    maximum: number;
};
export declare const readingSettings: {
    reading: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TObject<{
        chunkWords: import("@sinclair/typebox").TOptional<import("@sinclair/typebox").TInteger>;
    }>>;
};
