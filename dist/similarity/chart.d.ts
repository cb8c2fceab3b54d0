import type { Vault } from "../vault/vault.ts";
import type { Comparison } from "./compare.ts";
export declare function chartOf({ a, b, score, coverage, dimensions }: Comparison): string;
/** Returns the PNG's absolute path. It is named by what it shows, so that one reader is never handed another's. */
export declare function keepChart(vault: Vault, comparison: Comparison): Promise<string>;
