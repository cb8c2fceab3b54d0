export const pacingSettings = {};
