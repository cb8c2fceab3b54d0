export const similaritySettings = {};
