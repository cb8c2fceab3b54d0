import type { GuardSettings, Mode } from "./settings.ts";
export declare const GUARD_DEFAULTS: {
    readonly mode: "enforce";
    readonly askAboveTokens: 500000;
    readonly dailyTokens: 300000;
};
export declare const modeOf: (settings: GuardSettings | undefined) => Mode;
