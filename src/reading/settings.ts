export const readingSettings = {};
