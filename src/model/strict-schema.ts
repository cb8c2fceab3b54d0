import type { TSchema } from "@sinclair/typebox";

type JsonSchema = Record<string, unknown>;

/** OpenAI wants every field required, so that an optional one must allow null. Anthropic lets it be left out. */
type Optionals = "nullable" | "omitted";

const SCALARS = new Set(["string", "number", "integer", "boolean", "null"]);

/** The values of a literal, or of a union of literals. */
export function choicesOf(schema: TSchema): unknown[] | undefined {
  const members: TSchema[] = schema.anyOf ?? [schema];
  return members.every((member) => "const" in member) ? members.map((member) => member.const) : undefined;
}

export function fieldsOf(schema: TSchema): { name: string; field: TSchema; optional: boolean }[] {
  const fields = Object.entries<TSchema>(schema.properties ?? {});
  return fields.map(([name, field]) => ({ name, field, optional: !schema.required?.includes(name) }));
}

function convertObject(schema: TSchema, optionals: Optionals): JsonSchema | undefined {
  const properties: JsonSchema = {};
  const required: string[] = [];
  for (const { name, field, optional } of fieldsOf(schema)) {
    const converted = convert(field, optionals);
    if (!converted) return undefined;
    properties[name] = optional && optionals === "nullable" ? { anyOf: [converted, { type: "null" }] } : converted;
    if (!optional || optionals === "nullable") required.push(name);
  }
  return { type: "object", properties, required, additionalProperties: false };
}

function convert(schema: TSchema, optionals: Optionals): JsonSchema | undefined {
  const choices = choicesOf(schema);
  if (choices && new Set(choices.map((choice) => typeof choice)).size === 1) {
    return { type: typeof choices[0], enum: choices };
  }
  if (schema.anyOf) {
    const anyOf = (schema.anyOf as TSchema[]).map((member) => convert(member, optionals));
    return anyOf.every(Boolean) ? { anyOf } : undefined;
  }
  if (schema.properties) return convertObject(schema, optionals);
  if (schema.type === "array") {
    const items = schema.items && convert(schema.items, optionals);
    return items && { type: "array", items };
  }
  return SCALARS.has(schema.type) ? { type: schema.type } : undefined;
}

/**
 * The part of a schema that every strict mode accepts, or nothing where it has none (records, tuples).
 * Limits and descriptions are left to the prompt, which states them once, and limits are checked on the reply.
 */
export function strictSchema(schema: TSchema, optionals: Optionals): JsonSchema | undefined {
  return schema.properties ? convert(schema, optionals) : undefined;
}

// A type alias, because the host takes it as a plain record.
export type ResponseFormat = {
  type: "json_schema";
  json_schema: { name: string; strict: true; schema: JsonSchema };
};

export function responseFormat(purpose: string, schema: TSchema): ResponseFormat | undefined {
  const strict = strictSchema(schema, "nullable");
  const name = purpose.replace(/[^\w-]/g, "_").slice(0, 64);
  return strict && { type: "json_schema", json_schema: { name, strict: true, schema: strict } };
}
