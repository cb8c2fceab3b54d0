import { type ManifestationEdge, type ParticipationEdge, type TensionNode, type ThemeNode } from "../../story-graph.ts";
import { type Plot } from "./events.ts";
import { type People, type Sources } from "./people.ts";
export declare function tensionsOf({ book, sections }: Sources, { idOf }: People): {
    nodes: TensionNode[];
    edges: ParticipationEdge[];
};
export declare function themesOf({ book, builtIn, sections }: Sources, plot: Plot): {
    nodes: ThemeNode[];
    edges: ManifestationEdge[];
};
