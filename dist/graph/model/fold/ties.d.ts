import { type RelationshipEdge } from "../../story-graph.ts";
import type { People, Sources } from "./people.ts";
/** The model says what a tie is and how it changes; how strong it is, is counted from the text. */
export declare function tiesOf(sources: Sources, { idOf }: People): RelationshipEdge[];
