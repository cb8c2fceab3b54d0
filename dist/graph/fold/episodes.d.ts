import type { Person } from "./people.ts";
import { type Reading } from "./reading.ts";
import { type Telling } from "./tellings.ts";
/** One thing that happens, with every telling of it. */
export interface Episode {
    /** The telling that gives it its label and its place in the order. */
    main: Telling;
    tellings: Telling[];
    score: number;
}
/** From 0 to 1, by how often someone is named beside the most named. */
export declare function importanceIn({ people }: Reading): (person: Person | undefined) => number;
export declare function episodesOf(reading: Reading, tellings: readonly Telling[]): Episode[];
/** The episodes worth telling, in order: the weightiest, but spread over the story and over kinds of event. */
export declare function chosen(reading: Reading, episodes: readonly Episode[]): Episode[];
