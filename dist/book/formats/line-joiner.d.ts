/** How wide a line is in a fixed-width font. */
export declare function columns(line: string): number;
/** Whether a line break between these two stands for nothing at all. */
export declare function joinsWithoutSpace(line: string, next: string): boolean;
/** Gives a line as it should read when the next one follows it in the same paragraph. */
export type LineJoiner = (line: string, next: string) => string;
/** The book's own spelling elsewhere tells a broken word (`narra-tive`) from a compound (`well-known`). */
export declare function lineJoiner(lines: readonly string[]): LineJoiner;
