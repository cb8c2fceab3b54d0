import type { Engine } from "../operations/engine.ts";
import type { CommonFlags } from "./commands.ts";
export declare function standaloneVault(given?: string): string;
/** Outside OpenClaw there is no host, and settings come from flags and the environment. */
export declare function openStandalone(flags: CommonFlags): Promise<Engine>;
