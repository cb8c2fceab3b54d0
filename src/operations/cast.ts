export const castOperations = [] as const;
