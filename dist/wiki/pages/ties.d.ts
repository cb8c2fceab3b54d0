import type { Quote } from "../../book/quote.ts";
import { type RelationshipEdge } from "../../graph/story-graph.ts";
import { type Draft } from "./draft.ts";
/** What a tie is at each point where that changes: `engaged`, or only `warm`. */
export declare function stagesOf({ evolution }: RelationshipEdge): {
    words: string;
    quote: Quote;
}[];
export declare function addTies(draft: Draft): void;
export declare function addIdentities({ pages, graph }: Draft): void;
