import { type StatedBond } from "./bonds.ts";
import { type Reading } from "./reading.ts";
import { type Telling } from "./tellings.ts";
/** A newcomer's meeting with the main character, or else their entrance, and visits. No verb announces these. */
export declare function encountersOf(reading: Reading, bonds: readonly StatedBond[]): Telling[];
