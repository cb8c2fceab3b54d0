import type { Command } from "commander";
import type { Caller } from "../jobs/caller.ts";
import type { Engine } from "../operations/engine.ts";
export interface CommonFlags {
    vault?: string;
    json?: boolean;
    /** False with `--no-model`. */
    model: boolean;
}
/** What differs between the `narrative` bin and `openclaw narrative`. */
export interface Mount {
    /** As the user types it. */
    program: string;
    defaultVault: string;
    openEngine(flags: CommonFlags): Promise<Engine>;
}
export declare const terminalCaller: () => Caller;
/** Gives `root` a subcommand for every operation in the catalogue. */
export declare function mountCommands(root: Command, mount: Mount): void;
