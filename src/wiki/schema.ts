import { listIn, textIn } from "../notes/syntax.ts";
import { type FrontMatter, isMapping } from "../vault/front-matter.ts";

export interface Field {
  name: string;
  optional: boolean;
  repeats: boolean;
  /** `string`, `integer`, `number`, `boolean` or `any`; with a capital, the type of the note that a relation leads to. */
  type: string;
  description: string;
  choices?: string[];
}

export interface Schema {
  fields: Field[];
  frontMatter: Field[];
  strict: boolean;
}

const KEY = /^([^?(]+?)\s*(\?)?\s*(?:\(\s*(array|enum|object)[^)]*\))?\s*(\?)?$/;
const LISTED = /^\[([^\]]*)\],?\s*(.*)$/s;

export const isRelation = ({ type }: Field): boolean => /^\p{Lu}/u.test(type);

function fieldOf([key, value]: [string, unknown]): Field {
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
export const fieldsOf = (map: unknown): Field[] => (isMapping(map) ? Object.entries(map).map(fieldOf) : []);

export function schemaIn({ schema, settings }: FrontMatter): Schema {
  const { validation, frontmatter } = isMapping(settings) ? settings : ({} as FrontMatter);
  return {
    fields: fieldsOf(schema),
    frontMatter: fieldsOf(frontmatter),
    strict: validation === "strict" || validation === "error",
  };
}
