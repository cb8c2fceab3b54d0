export const picturesOperations = [] as const;
