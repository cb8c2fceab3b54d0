import { type TLiteral, type TUnion, Type } from "@sinclair/typebox";

/** A closed choice of words, for an operation's input or a model's reply. */
export function oneOf<const Word extends string>(
  words: readonly Word[],
  description?: string,
): TUnion<TLiteral<Word>[]> {
  const literals = words.map((word) => Type.Literal(word));
  return Type.Union(literals, description ? { description } : {}) as TUnion<TLiteral<Word>[]>;
}
