import type { TSchema } from "@sinclair/typebox";

export const flagOf = (field: string): string => field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function accepts(schema: TSchema, type: string): boolean {
  return schema.type === type || (schema.anyOf ?? []).some((member: TSchema) => accepts(member, type));
}

/** Turns a typed word into the type that its field takes. What does not fit stays a string, for validation to explain. */
export function fromWord(schema: TSchema, word: unknown): unknown {
  if (Array.isArray(word)) return word.map((item) => fromWord(schema.items, item));
  if (typeof word !== "string") return word;
  const numeric = accepts(schema, "integer") || accepts(schema, "number");
  return numeric && /^-?\d+(\.\d+)?$/.test(word) ? Number(word) : word;
}

/** Several words are the items of a list, or else one value. */
export function fromWords(schema: TSchema, words: string[]): unknown {
  return fromWord(schema, schema.type === "array" ? words : words.join(" "));
}
