import { type Convention, type Spot, type Survey } from "./survey.ts";
type TierOf = (spot: Spot) => number | undefined;
export declare const depthOf: TierOf;
export declare const levelOf: TierOf;
/** A section this long is a part, if there are headings inside it. */
export declare const LONGEST_CHAPTER = 100000;
/** The conventions in which chapters have titles and no numbers. */
export declare function titledConventions(survey: Survey, listed: Set<Spot>): Convention[];
export {};
