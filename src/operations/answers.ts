export const answersOperations = [] as const;
