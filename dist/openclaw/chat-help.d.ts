import type { Outline } from "../operations/outline.ts";
export declare function overview(operations: readonly Outline[]): string;
/** `typed` is what stands before the arguments, such as `/narrative search`. */
export declare function helpFor(operation: Outline, typed: string): string;
