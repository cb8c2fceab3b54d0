export const GUARD_DEFAULTS = { mode: "enforce", askAboveTokens: 500_000, dailyTokens: 300_000 };
export const modeOf = (settings) => settings?.mode ?? GUARD_DEFAULTS.mode;
