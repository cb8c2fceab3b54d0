import type { Comparison } from "./drift.ts";
import type { Contract } from "./read.ts";
import type { Finding } from "./rules.ts";
/** For a manuscript that no longer has the contract's fingerprint: a finding for each module that it affects, by id. */
export declare function staleFindings({ entries }: Contract, { placed, removed }: Comparison): Map<string, Finding>;
