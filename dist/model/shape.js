import { choicesOf, fieldsOf } from "./strict-schema.js";
function range(least, most, unit = "") {
    if (most === undefined)
        return least === undefined ? undefined : `at least ${least}${unit}`;
    if (least === most)
        return `exactly ${most}${unit}`;
    return least === undefined ? `at most ${most}${unit}` : `${least} to ${most}${unit}`;
}
function notesOn(schema) {
    const notes = [
        schema.description,
        range(schema.minimum, schema.maximum),
        range(schema.minItems, schema.maxItems, " items"),
        range(schema.minLength > 1 ? schema.minLength : undefined, schema.maxLength, " characters"),
        schema.pattern && `matching ${schema.pattern}`,
    ].filter(Boolean);
    return notes.length ? ` (${notes.join("; ")})` : "";
}
function outline(schema) {
    const choices = choicesOf(schema);
    if (choices)
        return choices.map((choice) => JSON.stringify(choice)).join("|");
    if (schema.anyOf)
        return schema.anyOf.map(describeShape).join("|");
    if (Array.isArray(schema.items))
        return `[${schema.items.map(describeShape).join(", ")}]`;
    if (schema.items)
        return `[${describeShape(schema.items)}, ...]`;
    const [values] = Object.values(schema.patternProperties ?? {});
    if (values)
        return `{any key: ${describeShape(values)}}`;
    if (!schema.properties)
        return schema.type ?? "any";
    const fields = fieldsOf(schema).map(({ name, field, optional }) => `"${name}"${optional ? "?" : ""}: ${describeShape(field)}`);
    return `{${fields.join(", ")}}`;
}
/** A schema in few tokens, such as `{"names": [string, ...] (at most 5 items), "mood"?: "calm"|"tense"}`. */
export function describeShape(schema) {
    return outline(schema) + notesOn(schema);
}
