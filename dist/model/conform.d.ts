import type { TSchema } from "@sinclair/typebox";
/** Mends a reply's harmless slips. What cannot be mended is left as it is, for validation to name. */
export declare function conform(schema: TSchema, value: unknown): unknown;
