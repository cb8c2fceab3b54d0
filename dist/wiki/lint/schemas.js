import { nameKey } from "../../notes/file-names.js";
import { stemOf } from "../../notes/places.js";
import { listIn, textIn } from "../../notes/syntax.js";
import { isMapping } from "../../vault/front-matter.js";
import { clip, count, listOf } from "../../wording.js";
import { PRESETS, schemasOf } from "../presets.js";
import { fieldsOf, isRelation, schemaIn } from "../schema.js";
import { PLAIN_LINK } from "./statements.js";
const SHAPES = {
    integer: /^-?\d+$/,
    number: /^-?\d+(?:\.\d+)?$/,
    boolean: /^(?:true|false)$/i,
};
/** A field is drifting in when this share of the notes, and at least two, have it. */
const DRIFT_SHARE = 0.25;
/** `lint` itself gives these a meaning, in any note. */
const EVERYWHERE = ["Note", PLAIN_LINK, "question", "ambiguity", "contradiction", "merged_from"];
const PRESET_FIELDS = new Set(PRESETS.flatMap((preset) => Object.values(schemasOf(preset)).flatMap(fieldsOf)).map(({ name }) => name));
/** The note that holds a note's schema: itself if it has one inline, else the one it names, else the one for its type. */
export function schemaNoteOf(note, schemas) {
    if (note.type === "schema")
        return undefined;
    if (isMapping(note.data.schema))
        return note;
    const wanted = nameKey(textIn(note.data.schema) ?? note.type);
    const namesOf = ({ data, path }) => listIn([data.entity, data.permalink, data.title, stemOf(path)]);
    return schemas.find((schema) => namesOf(schema).some((name) => nameKey(name) === wanted));
}
function complaintAbout({ name, type, choices }, value) {
    const shown = `"${name}" is "${clip(value, 40)}"`;
    if (choices && !choices.some((choice) => nameKey(choice) === nameKey(value)))
        return `${shown}, and must be ${listOf(choices, "or")}.`;
    return SHAPES[type]?.test(value) === false ? `${shown}, which is no ${type}.` : undefined;
}
const missing = (name, example) => ({
    message: `"${name}" is missing. Add a line such as "${example}".`,
});
function aboutObservations({ observations }, field) {
    const values = observations.filter(({ category }) => category === field.name);
    if (!values.length && !field.optional)
        return [missing(field.name, `- [${field.name}] …`)];
    return values.map(({ line, value }) => ({ line, message: complaintAbout(field, value) }));
}
function aboutRelations({ relations }, { name, type, optional }, typeOf) {
    const links = relations.filter((relation) => relation.type === name);
    if (!links.length && !optional)
        return [missing(name, `- ${name} [[…]]`)];
    // A plain note may be about anything.
    return links
        .filter(({ target }) => ![undefined, "note", type.toLowerCase()].includes(typeOf(target)))
        .map(({ line, target }) => ({
        line,
        message: `"${name}" must lead to a ${type}, and ${target} is of type ${typeOf(target)}.`,
    }));
}
function aboutFrontMatter({ data }, field) {
    const given = data[field.name] ?? undefined;
    if (given === undefined && !field.optional)
        return [{ message: `The front matter lacks "${field.name}".` }];
    return listIn([given].flat()).map((value) => ({ message: complaintAbout(field, value) }));
}
function violations(note, { fields, frontMatter, strict }, typeOf) {
    const complaints = [
        ...fields.flatMap((field) => isRelation(field) ? aboutRelations(note, field, typeOf) : aboutObservations(note, field)),
        ...frontMatter.flatMap((field) => aboutFrontMatter(note, field)),
    ];
    const severity = strict ? "error" : "warning";
    return complaints.flatMap(({ line, message }) => message ? { rule: "schema", severity, path: note.path, line, message } : []);
}
function drift(holder, notes) {
    const declared = schemaIn(holder.data).fields.map(({ name }) => name);
    const used = notes.flatMap(({ observations, relations }) => [
        ...new Set([...observations.map(({ category }) => category), ...relations.map(({ type }) => type)]),
    ]);
    const uses = Map.groupBy(used, (name) => name);
    const undeclared = [...uses]
        .filter(([name, { length }]) => !declared.includes(name) && !EVERYWHERE.includes(name) && length >= Math.max(2, DRIFT_SHARE * notes.length))
        .map(([name, { length }]) => `"${name}" is in ${length} of ${count(notes.length, "note")}, but not in this schema.`);
    // A preset's optional fields are suggestions, so only a person's own are expected to be used.
    const unused = declared
        .filter((name) => !uses.has(name) && !PRESET_FIELDS.has(name))
        .map((name) => `"${name}" is in this schema, but in none of its notes.`);
    return [...undeclared, ...unused].map((message) => ({
        rule: "drift",
        severity: "warning",
        path: holder.path,
        message,
    }));
}
export function schemaFindings(notes, typeOf) {
    const schemas = notes.filter(({ type }) => type === "schema");
    const faulty = schemas.filter(({ data }) => !isMapping(data.schema));
    return [
        ...faulty.map(({ path }) => ({
            rule: "schema",
            severity: "error",
            path,
            message: '"schema" must be a map of fields.',
        })),
        ...[...Map.groupBy(notes, (note) => schemaNoteOf(note, schemas))].flatMap(([holder, governed]) => {
            if (!holder)
                return governed.flatMap(unknownSchema);
            if (faulty.includes(holder))
                return [];
            return [
                ...governed.flatMap((note) => violations(note, schemaIn(holder.data), typeOf)),
                ...drift(holder, governed),
            ];
        }),
    ];
}
function unknownSchema({ path, data, type }) {
    const named = type === "schema" ? undefined : textIn(data.schema);
    return named
        ? [{ rule: "schema", severity: "warning", path, message: `There is no schema "${clip(named, 40)}".` }]
        : [];
}
