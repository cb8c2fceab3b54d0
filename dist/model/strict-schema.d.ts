import type { TSchema } from "@sinclair/typebox";
type JsonSchema = Record<string, unknown>;
/** OpenAI wants every field required, so that an optional one must allow null. Anthropic lets it be left out. */
type Optionals = "nullable" | "omitted";
/** The values of a literal, or of a union of literals. */
export declare function choicesOf(schema: TSchema): unknown[] | undefined;
export declare function fieldsOf(schema: TSchema): {
    name: string;
    field: TSchema;
    optional: boolean;
}[];
/**
 * The part of a schema that every strict mode accepts, or nothing where it has none (records, tuples).
 * Limits and descriptions are left to the prompt, which states them once, and limits are checked on the reply.
 */
export declare function strictSchema(schema: TSchema, optionals: Optionals): JsonSchema | undefined;
export type ResponseFormat = {
    type: "json_schema";
    json_schema: {
        name: string;
        strict: true;
        schema: JsonSchema;
    };
};
export declare function responseFormat(purpose: string, schema: TSchema): ResponseFormat | undefined;
export {};
