import { type Convention, type Spot, type Survey } from "./survey.ts";
/** One convention for each family of numbered lines. */
export declare function numberedConventions(survey: Survey, listed: Set<Spot>): Convention[];
