import { type Reading } from "./reading.ts";
import type { Telling } from "./tellings.ts";
/** In a synopsis or a tale, whatever someone is said to do is an event, labelled in the text's own words. */
export declare function deedsOf(reading: Reading, told: readonly Telling[]): Telling[];
