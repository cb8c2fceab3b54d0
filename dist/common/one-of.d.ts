import { type TLiteral, type TUnion } from "@sinclair/typebox";
/** A closed choice of words, for an operation's input or a model's reply. */
export declare function oneOf<const Word extends string>(words: readonly Word[], description?: string): TUnion<TLiteral<Word>[]>;
