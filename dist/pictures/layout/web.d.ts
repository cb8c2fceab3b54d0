import type { Size, Story, Web } from "../story.ts";
export interface Frame extends Size {
    /** How many people fit. */
    most: number;
    /** Of the most mentioned person's disc. */
    radius: number;
    /** The share of the frame that the smallest cast takes, in width and in height. */
    least: Size;
}
export declare const WIDE: Frame;
export declare const NARROW: Frame;
/** One seat for each of the main people, for the whole story: no label touches another, wherever the slider is. */
export declare function webOf(story: Story, frame: Frame): Web;
