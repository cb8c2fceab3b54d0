import type { OpenStory } from "../story.ts";
/**
 * The sentences in view, each alone; or, where there are more than `most`, those that open each of `most` equal
 * stretches, up to about `characters` from each. So a novel costs little more than a tale.
 */
export declare function passagesOf({ manuscript, end }: OpenStory, most: number, characters: number): string[][];
