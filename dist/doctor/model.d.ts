import type { Check } from "./check.ts";
export declare const modelCheck: Check;
export declare const embeddingsCheck: Check;
