import type { Feeling } from "../story-graph.ts";
import type { Person } from "./people.ts";
import { type Reading } from "./reading.ts";
import { type Kin } from "./referents.ts";
/** For each person, what they mainly feel in each of a dozen equal stretches of the story so far. */
export declare function trajectoriesOf(reading: Reading, kin: Kin): Map<Person, Feeling[]>;
