import type { ContractResult } from "./results.ts";
import type { Assessment } from "./rules.ts";
export declare const reportJson: (report: readonly Assessment[]) => string;
export declare function contractText(result: ContractResult): string;
