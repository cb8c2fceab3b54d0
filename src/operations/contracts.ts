export const contractsOperations = [] as const;
