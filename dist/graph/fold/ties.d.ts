import { type RelationshipEdge } from "../story-graph.ts";
import type { Moment } from "./moments.ts";
import { type Reading } from "./reading.ts";
import { type Turning } from "./stages.ts";
/** Every pair that the text puts together often enough, or says something of; strongest first. */
export declare function tiesOf(reading: Reading, moments: ReadonlyMap<string, Moment[]>, turnings: ReadonlyMap<string, Turning[]>): RelationshipEdge[];
