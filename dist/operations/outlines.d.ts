import type { Outline } from "./outline.ts";
/**
 * The build replaces this module with its value, so that `--help` and the gateway's start load one file in place of
 * the three hundred behind the catalogue. It must export nothing else.
 */
export declare const outlines: readonly Outline[];
