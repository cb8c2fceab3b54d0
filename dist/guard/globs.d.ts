/** `*` and `?` as in a shell; everything else stands for itself. */
export declare function wildcard(pattern: string): RegExp;
/**
 * What an absolute pattern matches among these real paths and below them.
 * No other folder is opened, so a pattern that has nothing to do with them costs almost nothing.
 */
export declare function matchesAmong(pattern: string, roots: Iterable<string>): string[];
