import { Errors, ValueErrorType } from "@sinclair/typebox/errors";
import { NarrativeError } from "../errors.js";
import { clip, listOf } from "../wording.js";
function choicesOf(schema) {
    const members = schema.anyOf ?? [];
    return members.length && members.every((member) => "const" in member)
        ? members.map((member) => String(member.const))
        : undefined;
}
function explain(error, subject) {
    const field = error.path.slice(1).replaceAll("/", ".");
    const description = error.schema.description;
    const hint = description ? `Expected: ${description.replace(/\.$/, "")}.` : "Correct it and try again.";
    if (!field)
        return [`${subject} takes an object of named fields.`, "Pass one."];
    if (error.type === ValueErrorType.ObjectAdditionalProperties) {
        const known = Object.keys(error.schema.properties);
        return [
            `${subject} has no field "${clip(field, 40)}".`,
            known.length ? `It takes ${listOf(known)}.` : "It takes none.",
        ];
    }
    if (error.type === ValueErrorType.ObjectRequiredProperty)
        return [`${subject} needs "${field}".`, hint];
    const choices = choicesOf(error.schema);
    const detail = error.type === ValueErrorType.Union ? "" : ` (${error.message.toLowerCase()})`;
    return [`"${field}" is not valid for ${subject}${detail}.`, choices ? `Choose ${listOf(choices, "or")}.` : hint];
}
/** Models and JSON clients write null for "not given". */
function withoutEmptyFields(value) {
    if (typeof value !== "object" || value === null || Array.isArray(value))
        return value;
    return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null && field !== undefined));
}
export function validate(schema, value, subject) {
    const given = withoutEmptyFields(value ?? {});
    const error = Errors(schema, given).First();
    if (error)
        throw new NarrativeError("invalid_input", ...explain(error, subject));
    return given;
}
