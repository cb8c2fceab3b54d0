export const essayOperations = [] as const;
