// Apart from the schema, so that the gateway's thread need not load TypeBox.
import type { GuardSettings, Mode } from "./settings.ts";

export const GUARD_DEFAULTS = { mode: "enforce", askAboveTokens: 500_000, dailyTokens: 300_000 } as const;

export const modeOf = (settings: GuardSettings | undefined): Mode => settings?.mode ?? GUARD_DEFAULTS.mode;
