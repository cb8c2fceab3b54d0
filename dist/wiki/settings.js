export const wikiSettings = {};
