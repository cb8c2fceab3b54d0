import { NarrativeError } from "../errors.ts";
export declare const isFile: (path: string) => boolean;
/** A contract is written back, so a wrong guess at its code page would spoil it for good. */
export declare function readUnicodeFile(path: string): Promise<string>;
export declare const holds: (path: string, text: string) => boolean;
/** `name.md`, `name-2.md` and so on: the first that is free, or that `suits`. */
export declare function freePath(path: string, suits?: (candidate: string) => boolean): string;
/** Whole or not at all, by rename. */
export declare function writeWhole(path: string, content: string | Uint8Array): void;
export declare function refuseToReplace(path: string): NarrativeError;
/** Makes way for `text` at `path`. Anything else there is refused or, with `force`, kept in a backup whose path is returned. */
export declare function makeWay(path: string, text: string, force?: boolean): string | undefined;
