export const similarityOperations = [] as const;
