import { type Field } from "./field.ts";
/** The index matches stems, so the best of its phrases are read again: "loved her" comes before "loving her". */
export declare function rewardPhrases(fields: readonly Field[], query: string, limit: number): void;
