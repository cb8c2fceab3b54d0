import type { Story } from "./story.ts";
export interface Caption {
    title: string;
    /** Such as `up to the end of ch. 3 (5%)`. */
    extent: string;
}
/** The character web at the horizon, as SVG. */
export declare function posterOf(story: Story, { title, extent }: Caption): {
    svg: string;
    notice?: string;
};
