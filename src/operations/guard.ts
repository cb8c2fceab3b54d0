export const guardOperations = [] as const;
