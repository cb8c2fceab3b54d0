import type { Person } from "./people.ts";
import { type Reading } from "./reading.ts";
import { type Telling } from "./tellings.ts";
/** "The visitor came in. It was Mrs. Cole.": a name is held back like this only where the call matters. */
export declare function callsOf(reading: Reading): Telling[];
/** A chapter that opens with the main character on the way to one of the story's main places, for the first time. */
export declare function visitsOf(reading: Reading, hero: Person): Telling[];
