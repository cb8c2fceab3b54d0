import type { Point, Size } from "../story.ts";
import type { Link } from "./spread.ts";
/** The room that a disc and its label need around the disc's centre, and where it would like to be. */
export interface Claim {
    wish: Point;
    halfWidth: number;
    above: number;
    below: number;
}
type Places = (Point | undefined)[];
/** A place for each claim, the first served first, so that no two overlap. One that finds no room gets none. */
export declare function settle(claims: readonly Claim[], links: readonly Link[], frame: Size): Places;
export {};
