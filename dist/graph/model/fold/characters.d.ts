import { type CharacterNode } from "../../story-graph.ts";
import type { People, Sources } from "./people.ts";
/** Stage one's people, with stage three's trajectories. */
export declare function charactersOf({ book, sections, isLeft }: Sources, { nodes, idOf }: People): CharacterNode[];
