const SCALARS = new Set(["string", "number", "integer", "boolean", "null"]);
/** The values of a literal, or of a union of literals. */
export function choicesOf(schema) {
    const members = schema.anyOf ?? [schema];
    return members.every((member) => "const" in member) ? members.map((member) => member.const) : undefined;
}
export function fieldsOf(schema) {
    const fields = Object.entries(schema.properties ?? {});
    return fields.map(([name, field]) => ({ name, field, optional: !schema.required?.includes(name) }));
}
function convertObject(schema, optionals) {
    const properties = {};
    const required = [];
    for (const { name, field, optional } of fieldsOf(schema)) {
        const converted = convert(field, optionals);
        if (!converted)
            return undefined;
        properties[name] = optional && optionals === "nullable" ? { anyOf: [converted, { type: "null" }] } : converted;
        if (!optional || optionals === "nullable")
            required.push(name);
    }
    return { type: "object", properties, required, additionalProperties: false };
}
function convert(schema, optionals) {
    const choices = choicesOf(schema);
    if (choices && new Set(choices.map((choice) => typeof choice)).size === 1) {
        return { type: typeof choices[0], enum: choices };
    }
    if (schema.anyOf) {
        const anyOf = schema.anyOf.map((member) => convert(member, optionals));
        return anyOf.every(Boolean) ? { anyOf } : undefined;
    }
    if (schema.properties)
        return convertObject(schema, optionals);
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
export function strictSchema(schema, optionals) {
    return schema.properties ? convert(schema, optionals) : undefined;
}
export function responseFormat(purpose, schema) {
    const strict = strictSchema(schema, "nullable");
    const name = purpose.replace(/[^\w-]/g, "_").slice(0, 64);
    return strict && { type: "json_schema", json_schema: { name, strict: true, schema: strict } };
}
