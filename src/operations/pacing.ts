export const pacingOperations = [] as const;
