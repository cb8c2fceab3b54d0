export const flagOf = (field) => field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
function accepts(schema, type) {
    return schema.type === type || (schema.anyOf ?? []).some((member) => accepts(member, type));
}
/** Turns a typed word into the type that its field takes. What does not fit stays a string, for validation to explain. */
export function fromWord(schema, word) {
    if (Array.isArray(word))
        return word.map((item) => fromWord(schema.items, item));
    if (typeof word !== "string")
        return word;
    const numeric = accepts(schema, "integer") || accepts(schema, "number");
    return numeric && /^-?\d+(\.\d+)?$/.test(word) ? Number(word) : word;
}
/** Several words are the items of a list, or else one value. */
export function fromWords(schema, words) {
    return fromWord(schema, schema.type === "array" ? words : words.join(" "));
}
