export const readingOperations = [] as const;
