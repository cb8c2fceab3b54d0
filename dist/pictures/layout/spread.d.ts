import type { Point } from "../story.ts";
/** Between two indices; `weight` runs from 0 to 1. */
export interface Link {
    a: number;
    b: number;
    weight: number;
}
/** Points in the unit square, near those they are linked to. The web's long axis is x. */
export declare function spread(count: number, links: readonly Link[]): Point[];
