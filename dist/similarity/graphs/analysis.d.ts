import type { StoryGraph } from "../../graph/story-graph.ts";
import type { Model } from "../../model/model.ts";
import { type Estimate } from "../../model/usage.ts";
import type { Story } from "../story.ts";
import type { Tools } from "../workshop.ts";
export declare function builtInGraph({ vault }: Tools, story: Story): Promise<StoryGraph>;
export declare function savedGraph({ vault }: Tools, story: Story): Promise<StoryGraph>;
export declare function modelGraph(tools: Tools, model: Model, story: Story): Promise<StoryGraph>;
export declare function estimateGraph({ vault }: Tools, model: Model, story: Story): Promise<Estimate>;
