import { Check } from "@sinclair/typebox/value";
import { choicesOf, fieldsOf } from "./strict-schema.js";
// Up to this share of a list's records may be dropped as slips. More means that the model misread the task.
const MOST_DROPPED = 0.2;
const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const spelling = (choice) => String(choice)
    .toLowerCase()
    .replace(/[\s_-]+/g, "");
function conformObject(schema, value) {
    const fields = fieldsOf(schema).flatMap(({ name, field, optional }) => {
        const given = value[name];
        if (optional && given === null && !Check(field, null))
            return [];
        const mended = conform(field, given);
        return mended === undefined || (optional && !Check(field, mended)) ? [] : [[name, mended]];
    });
    return Object.fromEntries(fields);
}
function conformList(schema, list) {
    const items = list.map((item) => conform(schema.items, item));
    // Plain values may count by their place in the list, so only records are ever dropped.
    const sound = schema.items.properties ? items.filter((item) => Check(schema.items, item)) : items;
    return (items.length - sound.length <= items.length * MOST_DROPPED ? sound : items).slice(0, schema.maxItems);
}
/** Cut at a word and with nothing added, so that a quotation can still be located. */
function shorten(text, most = text.length) {
    if (text.length <= most)
        return text;
    const lastSpace = text.lastIndexOf(" ", most);
    return text.slice(0, lastSpace > most / 2 ? lastSpace : most).replace(/[\uD800-\uDBFF]$/, "");
}
function conformScalar(schema, value) {
    if (schema.type === "string" && typeof value === "number")
        return String(value);
    if (typeof value !== "string")
        return value;
    if (schema.type === "string")
        return shorten(value, schema.maxLength);
    if (schema.type === "boolean")
        return /^(true|false)$/i.test(value) ? value.toLowerCase() === "true" : value;
    return /^(number|integer)$/.test(schema.type) && /^-?\d*\.?\d+$/.test(value) ? Number(value) : value;
}
/** Mends a reply's harmless slips. What cannot be mended is left as it is, for validation to name. */
export function conform(schema, value) {
    if (value === undefined)
        return value;
    const choices = choicesOf(schema);
    if (choices?.includes(value))
        return value;
    if (choices)
        return choices.find((choice) => spelling(choice) === spelling(value)) ?? value;
    if (schema.anyOf) {
        const members = schema.anyOf;
        const member = members.find((candidate) => Check(candidate, value)) ??
            members.find((candidate) => Check(candidate, conform(candidate, value)));
        return member ? conform(member, value) : value;
    }
    if (schema.properties)
        return isRecord(value) ? conformObject(schema, value) : value;
    if (isRecord(schema.items)) {
        if (value === null)
            return [];
        return Array.isArray(value) ? conformList(schema, value) : value;
    }
    return conformScalar(schema, value);
}
