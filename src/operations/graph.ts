export const graphOperations = [] as const;
