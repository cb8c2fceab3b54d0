import { absolutePath } from "../guard/paths.ts";
import type { Caller } from "../jobs/caller.ts";
export { absolutePath };
/** The real path of a file or folder that this caller may read. Every path a caller gives goes through here. */
export declare function readablePath(caller: Caller, path: string): string;
