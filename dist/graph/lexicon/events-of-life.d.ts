export declare const COURTSHIP: import("./event-rule.ts").Rule[];
export declare const LIFE_AND_DEATH: import("./event-rule.ts").Rule[];
