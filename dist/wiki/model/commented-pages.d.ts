import { type Draft } from "../pages/draft.ts";
import type { Commentary } from "./commentary.ts";
/** Adds what a model has said to the pages, and the pages that only a model can give. */
export declare function addCommentary(draft: Draft, commentary: Commentary): void;
