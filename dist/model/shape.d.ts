import type { TSchema } from "@sinclair/typebox";
/** A schema in few tokens, such as `{"names": [string, ...] (at most 5 items), "mood"?: "calm"|"tense"}`. */
export declare function describeShape(schema: TSchema): string;
