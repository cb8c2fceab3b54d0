import type { Span } from "../../book/book.ts";
import type { Character, Gender } from "../../cast/cast.ts";
import { PERSON_NOUNS } from "../lexicon/people.ts";
import type { CharacterType } from "../vocabulary.ts";

/** Someone in the story: a member of the cast, as the graph needs them. */
export interface Person {
  /** Their node's id. */
  id: string;
  name: string;
  /** As in a sentence: `the Hatter`. */
  called: string;
  names: string[];
  gender: Gender;
  mentions: Span[];
  narrator: boolean;
  type?: CharacterType;
}

export const characterId = (castId: string): string => `character:${castId}`;

export const nounOf = (description: string): string => description.slice(description.lastIndexOf(" ") + 1);

export function personOf(text: string, { id, name, names, gender, mentions, narrator }: Character): Person {
  const withArticle = mentions.filter(({ start }) => /\bthe $/i.test(text.slice(Math.max(0, start - 5), start)));
  const called = withArticle.length > mentions.length / 2 && !/^the /i.test(name) ? `the ${name}` : name;
  // Only "the fox" is surely a fox: Mr. Fox is not.
  const noun = /^the /i.test(called) ? PERSON_NOUNS.get(nounOf(name).toLowerCase()) : undefined;
  const written = names.map((one) => one.name);
  return { id: characterId(id), name, called, names: written, gender, mentions, narrator, type: noun?.type };
}
