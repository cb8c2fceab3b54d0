import { type Block, type Details } from "./draft.ts";
/** What the lines above the story say of its title and author. */
export declare function titlePageDetails(blocks: Block[]): Details;
/** `the_time-machine.txt` is "The Time Machine". A name such as `novel.txt` says nothing, so its folder's is used. */
export declare function titleFromPath(path: string): string | undefined;
