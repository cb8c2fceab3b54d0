import type { Story } from "../story.ts";
import type { Workshop } from "../workshop.ts";
/** What a model is shown of a story: all that is in view or, of a long one, its themes, main events and some excerpts. */
export declare function outlineOf(workshop: Workshop, story: Story): Promise<string>;
