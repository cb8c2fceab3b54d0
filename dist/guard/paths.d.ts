/** The absolute path for one that a person typed, `~` included. */
export declare function absolutePath(folder: string, path: string): string;
/** Follows links as far as the path exists. Where the system ignores case, it gives the case on the disk. */
export declare function realPath(path: string): string;
/** The way down from a folder to a path, with forward slashes; nothing if the path lies outside. Both are real paths. */
export declare function wayDown(folder: string, path: string): string | undefined;
/** The id that the host puts in an attachment's name, and keeps in the name of every copy. */
export declare function uploadId(path: string): string | undefined;
