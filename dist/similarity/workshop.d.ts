import type { StoryGraph } from "../graph/story-graph.ts";
import type { Watch } from "../jobs/progress.ts";
import type { Model } from "../model/model.ts";
import { type Estimate } from "../model/usage.ts";
import type { Vault } from "../vault/vault.ts";
import type { Story } from "./story.ts";
import type { Encoder } from "./text/encoder.ts";
import { type Centre, type Profile } from "./text/profile.ts";
export interface Tools extends Watch {
    vault: Vault;
    encoder: Encoder;
    model?: Model;
}
/** Works out what the methods need of a story, once a run. The analysers load only when something is not yet kept. */
export declare class Workshop {
    #private;
    readonly tools: Tools;
    constructor(tools: Tools);
    centre(): Promise<Centre>;
    readonly profile: (story: Story) => Promise<Profile>;
    readonly builtInGraph: (story: Story) => Promise<StoryGraph>;
    /** The best graph that costs nothing: for a book, with whatever a model has already noted. */
    readonly freeGraph: (story: Story) => Promise<StoryGraph>;
    /** The model's graph where there is a model and the story is short; otherwise the free one. */
    readonly graph: (story: Story) => Promise<StoryGraph>;
    /** Methods share their graphs, so each story is counted once a run. */
    estimateGraphs(stories: readonly Story[]): Promise<Estimate>;
}
