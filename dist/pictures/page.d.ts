import type { Caption } from "./poster.ts";
import type { Story } from "./story.ts";
/** The page for a story. The browser code fills its empty elements. */
export declare function pageOf(story: Story, { title, extent, author }: Caption & {
    author: string | null;
}): string;
