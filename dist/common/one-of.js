import { Type } from "@sinclair/typebox";
/** A closed choice of words, for an operation's input or a model's reply. */
export function oneOf(words, description) {
    const literals = words.map((word) => Type.Literal(word));
    return Type.Union(literals, description ? { description } : {});
}
