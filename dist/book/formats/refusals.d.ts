import { NarrativeError } from "../../errors.ts";
export declare function damaged(what: string, cause?: unknown): NarrativeError;
export declare function needsPassword(): NarrativeError;
export declare function needsOcr(): NarrativeError;
export declare function lockedByDrm(): NarrativeError;
export declare function otherFormat(what: string, remedy?: string): NarrativeError;
export declare function noText(): NarrativeError;
/** Puts the file's name in place of "it" in whatever refusal comes of reading it. */
export declare function aboutFile<T>(name: string, read: () => Promise<T>): Promise<T>;
