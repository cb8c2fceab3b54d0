import type { TSchema } from "@sinclair/typebox";
export declare const flagOf: (field: string) => string;
/** Turns a typed word into the type that its field takes. What does not fit stays a string, for validation to explain. */
export declare function fromWord(schema: TSchema, word: unknown): unknown;
/** Several words are the items of a list, or else one value. */
export declare function fromWords(schema: TSchema, words: string[]): unknown;
