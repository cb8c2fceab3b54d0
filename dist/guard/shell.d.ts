import type { Touch } from "./calls.ts";
/** What a command is seen to do. Matching is best effort: what a program works out as it runs is not seen. */
export interface CommandReading {
    touches: Touch[];
    /** The arguments of each run of this plugin's own command line. */
    ownRuns: string[][];
}
/** `start` is the folder that the command runs in, when that is not the workspace. */
export declare function readCommand(script: string, start?: readonly string[], depth?: number): CommandReading;
