import { genderOfGivenName, isGivenName } from "../english/given-names.ts";
import { isOffice } from "../english/titles.ts";
import type { Form } from "./forms.ts";
import { isPlausible } from "./kinds.ts";
import { best, namedTogether, Person } from "./person.ts";
import type { Register } from "./register.ts";

/** The share of scenes that two names must have in common where their words alone do not prove them one. */
export const SAME_SCENES = 0.5;

const FEWEST_USES = 3;
const RIVAL_SHARE = 0.02;

export const personOf = (form: Form): Person => new Person(form.mentions.filter(isPlausible));
export const firstWord = ({ words }: Form): string => words[0] ?? "";
export const fullForms = ({ forms }: Person): Form[] => [...forms].filter(({ words }) => words.length > 1);
export const isMrs = ({ titles }: Form): boolean => titles.some(({ id }) => id === "mrs");

/** How often a person is called by a word, in the place of a given name and of a surname. */
export function usesOf(person: Person, word: string): { given: number; surname: number } {
  const uses = { given: 0, surname: 0 };
  for (const form of person.forms) {
    const place = form.words.indexOf(word);
    if (place < 0 || (isMrs(form) && form.words.length > 1 && place === 0 && genderOfGivenName(word) === "male"))
      continue;
    if (place > 0 && place < form.words.length - 1 && !isGivenName(word)) continue;
    const given = form.words.length > 1 ? place < form.words.length - 1 : takesGivenName(form);
    uses[given ? "given" : "surname"] += form.mentions.length;
  }
  return uses;
}

/** "Sir Henry", "Miss Eliza" and "Aunt Polly", but not "Mr. James". */
export function takesGivenName(form: Form): boolean {
  const title = form.titles.at(-1);
  if (title?.id === "sir") return true;
  return isGivenName(firstWord(form)) && title?.id !== "mr" && title?.id !== "mrs" && !isOffice(title);
}

/** Gives a short name to its likeliest bearer, or section by section where several have a claim. */
export function share(person: Person, claims: Map<Person, number>, dominant: number, register: Register): void {
  const favourite = best(claims.keys(), (bearer) => claims.get(bearer) ?? 0);
  const needed = Math.max(FEWEST_USES, RIVAL_SHARE * person.mentions.length);
  // A rival who is named so only once or twice is too little known to be given whole chapters.
  for (const [bearer, claim] of claims) if (bearer !== favourite && claim < needed) claims.delete(bearer);
  const total = claims.values().reduce((sum, claim) => sum + claim, 0);
  if (!favourite || (claims.get(favourite) ?? 0) >= dominant * total) {
    register.enter(person, favourite);
    return;
  }
  const presence = new Map(claims.keys().map((one) => [one, Map.groupBy(one.mentions, ({ section }) => section)]));
  let last = favourite;
  for (const [section, mentions] of Map.groupBy(person.mentions, (mention) => mention.section)) {
    const here = (one: Person): number => {
      const present = presence.get(one)?.get(section) ?? [];
      const apart = one !== favourite && namedTogether(new Person(mentions), new Person(present));
      return apart ? 0 : present.length * Math.sqrt(claims.get(one) ?? 0);
    };
    last = best(claims.keys(), here) ?? last;
    register.enter(new Person(mentions), last);
  }
}
