import type { Span } from "../../book/book.ts";
import { fold } from "../../book/words.ts";
import type { Cast, Character, Gender } from "../../cast/cast.ts";
import { PERSON_NOUNS } from "../lexicon/people.ts";
import type { CharacterType } from "../vocabulary.ts";

/** Someone in the story: a member of the cast, or a figure with no name, such as "the miller". */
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

function personOf(text: string, { id, name, names, gender, mentions, narrator }: Character): Person {
  const withArticle = mentions.filter(({ start }) => /\bthe $/i.test(text.slice(Math.max(0, start - 5), start)));
  const called = withArticle.length > mentions.length / 2 && !/^the /i.test(name) ? `the ${name}` : name;
  return { id: characterId(id), name, called, names: names.map((one) => one.name), gender, mentions, narrator };
}

// "The man" is one man in a folk tale, and a hundred in a novel.
const FIGURE_SHARE = 0.25;

function figuresOf(text: string, descriptions: readonly Span[], named: readonly Person[]): Person[] {
  const written = ({ start, end }: Span): string => text.slice(start, end);
  const nameStarts = new Set(named.flatMap(({ mentions }) => mentions.map(({ start }) => start)));
  const nameless = descriptions.filter(({ end }) => !nameStarts.has(end + 1) && !nameStarts.has(end + 2));
  const least = FIGURE_SHARE * Math.max(0, ...named.map(({ mentions }) => mentions.length));
  const taken = new Set(named.map(({ id }) => id));
  return [...Map.groupBy(nameless, (span) => nounOf(written(span)))].flatMap(([noun, mentions]) => {
    const definite = mentions.map(written).filter((words) => /^the [^'’]*$/i.test(words));
    const enough = named.length ? definite.length >= Math.max(2, least) : mentions.length + definite.length >= 2;
    const id = characterId(`the-${fold(noun)}`);
    if (!enough || taken.has(id)) return [];
    const [commonest] = [...Map.groupBy(definite, (words) => words.toLowerCase())].sort(
      (a, b) => b[1].length - a[1].length,
    );
    const name = commonest?.[0] ?? noun;
    const { gender = "unknown", type } = PERSON_NOUNS.get(noun) ?? {};
    return {
      id,
      name,
      called: commonest?.[0] ?? `the ${noun}`,
      names: [name],
      gender,
      mentions,
      narrator: false,
      type,
    };
  });
}

/** The cast, and the nameless figures among `descriptions` who matter as much as the named. Most important first. */
export function peopleOf(text: string, cast: Cast, descriptions: readonly Span[]): Person[] {
  const named = cast.characters.map((character) => personOf(text, character));
  const figures = figuresOf(text, descriptions, named);
  return figures.length ? [...named, ...figures].sort((a, b) => b.mentions.length - a.mentions.length) : named;
}
