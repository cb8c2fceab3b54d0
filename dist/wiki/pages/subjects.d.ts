import { type EventNode, type ThemeNode } from "../../graph/story-graph.ts";
import { Page } from "../page.ts";
import { type Draft } from "./draft.ts";
export declare const LOW_CONFIDENCE = "low-confidence";
export declare function addPlaces(draft: Draft): void;
/** The chapters in which a theme shows most, with how often. */
export declare function peaksOf({ chapters }: Draft, { mentionsByChapter }: ThemeNode, most: number): {
    page: Page;
    mentions: number;
}[];
export declare function addThemes(draft: Draft): void;
/** A clause that is in the graph only as a cause is no event of the story. */
export declare const eventsOf: ({ graph }: Draft) => EventNode[];
/** An event's label, with a link at the name of each participant but `self`. */
export declare function eventWords({ pages }: Draft, { label, participants }: EventNode, self?: Page): string;
export declare function addEvents(draft: Draft): void;
