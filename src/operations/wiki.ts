export const wikiOperations = [] as const;
