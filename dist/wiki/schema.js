import { listIn, textIn } from "../notes/syntax.js";
import { isMapping } from "../vault/front-matter.js";
const KEY = /^([^?(]+?)\s*(\?)?\s*(?:\(\s*(array|enum|object)[^)]*\))?\s*(\?)?$/;
const LISTED = /^\[([^\]]*)\],?\s*(.*)$/s;
export const isRelation = ({ type }) => /^\p{Lu}/u.test(type);
function fieldOf([key, value]) {
    const [, name = key, before, shape, after] = KEY.exec(key) ?? [];
    const field = { name, optional: Boolean(before ?? after), repeats: shape === "array" };
    const written = textIn(value) ?? "";
    if (shape === "enum") {
        const [, listed, description = ""] = LISTED.exec(written) ?? [];
        return { ...field, type: "string", description, choices: listIn(listed ?? value) };
    }
    const [type, ...words] = written.split(",");
    return { ...field, type: type?.trim() || "any", description: words.join(",").trim() };
}
/** From a map in Basic Memory's notation. */
export const fieldsOf = (map) => (isMapping(map) ? Object.entries(map).map(fieldOf) : []);
export function schemaIn({ schema, settings }) {
    const { validation, frontmatter } = isMapping(settings) ? settings : {};
    return {
        fields: fieldsOf(schema),
        frontMatter: fieldsOf(frontmatter),
        strict: validation === "strict" || validation === "error",
    };
}
