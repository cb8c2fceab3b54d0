import { formalNamesOf, genderOfGivenName, isGivenName, isPetFormOf } from "../english/given-names.ts";
import { isKnightly, isOffice } from "../english/titles.ts";
import { Cue } from "../scan/observations.ts";
import { type Form, mostMentionedFirst, shareOf } from "./forms.ts";
import { isPlausible } from "./kinds.ts";
import {
  best,
  clashes,
  company,
  couldBeOne,
  gendersAgree,
  isGenerationAbove,
  namedTogether,
  nearness,
  Person,
} from "./person.ts";
import { Register } from "./register.ts";

/** The share of scenes that two names must have in common where their words alone do not prove them one. */
const SAME_SCENES = 0.5;
// A bearer with this share of a name's full uses gets all of its short ones.
const DOMINANT_GIVEN = 0.75;
const DOMINANT_SURNAME = 0.9;
/** A woman is seldom called by her surname alone. */
const WOMANS_SURNAME = 0.02;

const WELL_KNOWN = 10;

const personOf = (form: Form): Person => new Person(form.mentions.filter(isPlausible));
const firstWord = ({ words }: Form): string => words[0] ?? "";
const fullForms = ({ forms }: Person): Form[] => [...forms].filter(({ words }) => words.length > 1);
const isMrs = ({ titles }: Form): boolean => titles.some(({ id }) => id === "mrs");

const sameWord = (a: string, b: string): boolean =>
  a === b || isPetFormOf(a, b) || isPetFormOf(b, a) || (a.length === 1 && b.startsWith(a));

/** "John Silver" is within "Long John Silver", and "Tom Ash" within "Thomas Ash". */
function isWithin(short: readonly string[], long: readonly string[]): boolean {
  let matched = 0;
  for (const word of long) {
    const wanted = short[matched];
    if (wanted && (matched === short.length - 1 ? wanted === word : sameWord(wanted, word))) matched++;
  }
  return matched === short.length;
}

/** Two people's names that met once by chance, as in "told Ann Tom was ill". */
function isRunTogether({ key, mentions }: Form, byKey: ReadonlyMap<string, Form>): boolean {
  const cut = key.lastIndexOf(" ");
  const [head, tail] = [byKey.get(key.slice(0, cut)), byKey.get(key.slice(cut + 1))];
  if (mentions.length > 1 || !head || !tail || Math.min(head.mentions.length, tail.mentions.length) < WELL_KNOWN)
    return false;
  return clashes(personOf(head), personOf(tail)) > 0;
}

function enterFullNames(forms: Form[], register: Register): void {
  // Longest first, so that shorter names find them; wives last, so that "Mrs. John Ash" meets John Ash as a man.
  const order = (a: Form, b: Form): number =>
    Number(isMrs(a)) - Number(isMrs(b)) || b.words.length - a.words.length || mostMentionedFirst(a, b);
  for (const form of forms.toSorted(order)) {
    const person = personOf(form);
    const fits = (other: Person): boolean => {
      const theirs = fullForms(other).filter(({ words }) => isWithin(form.words, words) || isWithin(words, form.words));
      if (!theirs.length) return false;
      const titled = form.titles.length > 0 && other.titles.length > 0;
      const husband = isMrs(form) && genderOfGivenName(firstWord(form)) === "male";
      return titled || husband ? gendersAgree(person, other) : true;
    };
    const candidates = register.bearing(form.words.at(-1) ?? "").filter(fits);
    register.enter(
      person,
      best(candidates, ({ mentions }) => mentions.length),
    );
  }
}

/** How often a person is called by a word, in the place of a given name and of a surname. */
function usesOf(person: Person, word: string): { given: number; surname: number } {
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
function takesGivenName(form: Form): boolean {
  const title = form.titles.at(-1);
  if (title?.id === "sir") return true;
  return isGivenName(firstWord(form)) && title?.id !== "mr" && title?.id !== "mrs" && !isOffice(title);
}

function isGivenIn(register: Register, form: Form): boolean {
  const uses = register.bearing(firstWord(form)).map((person) => usesOf(person, firstWord(form)));
  if (!uses.length) return takesGivenName(form);
  const [title] = form.titles;
  const held = register.bearing(firstWord(form)).some(({ titles }) => title && titles.includes(title));
  if (title?.kind === "office" && !held && !isGivenName(firstWord(form))) return false;
  return uses.reduce((total, { given, surname }) => total + given - surname, 0) > 0;
}

/** Gives a short name to its likeliest bearer, or section by section where several have a claim. */
function share(person: Person, claims: Map<Person, number>, dominant: number, register: Register): void {
  const favourite = best(claims.keys(), (bearer) => claims.get(bearer) ?? 0);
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

/**
 * A full name that is dropped once or twice, late in the book, belongs to a namesake and not to the Jim who has
 * been there all along, unless his family is known by that surname.
 */
function isPassingNamesake(other: Person, person: Person, register: Register): boolean {
  const uses = person.mentions.length;
  if (fullForms(other).some(({ words }) => register.usesOf(words.at(-1) ?? "") >= uses / 4)) return false;
  if (Math.max(nearness(other, person), nearness(person, other)) < SAME_SCENES) return true;
  // One is on stage and the other is only talked of, somewhere else.
  const hearsay = shareOf(other.mentions, Cue.quoted) > 0.8 && shareOf(person.mentions, Cue.quoted) < 0.5;
  const introduces = other.mentions.some(({ start }) => start <= (person.mentions[2]?.start ?? Infinity));
  if (hearsay && !introduces && nearness(person, other) < SAME_SCENES / 2) return true;
  const early = person.mentions[Math.max(2, Math.floor(uses / 10))]?.start ?? Infinity;
  return other.mentions.length < uses / 10 && other.mentions.every(({ start }) => start > early);
}

function enterGivenName(form: Form, register: Register): void {
  const person = personOf(form);
  const word = firstWord(form);
  const claims = new Map<Person, number>();
  for (const other of register.bearing(word)) {
    const { given, surname } = usesOf(other, word);
    const formal = !form.titles.length && [...other.forms].every(({ titles }) => titles.some(isKnightly));
    const agree = form.titles.length ? couldBeOne(person, other) : gendersAgree(person, other) || !other.titles.length;
    if (!agree || (formal && company(person, other) < SAME_SCENES)) continue;
    if (given && !isPassingNamesake(other, person, register)) claims.set(other, given + surname);
  }
  share(person, claims, DOMINANT_GIVEN, register);
}

/** Lizzy joins Elizabeth if she has no surname of her own, keeps the same company and is never named beside her. */
function joinPetNames(register: Register): void {
  const givenNames = Map.groupBy(new Set(register.people.flatMap(fullForms).map(firstWord)), (word) =>
    word.slice(0, 3),
  );
  for (const person of register.people) {
    const [form] = person.forms;
    if (!form || fullForms(person).length) continue;
    const pet = firstWord(form);
    const clipped = (givenNames.get(pet.slice(0, 3)) ?? []).slice(0, 8).filter((word) => isPetFormOf(pet, word));
    const candidates = [...formalNamesOf(pet), ...clipped]
      .flatMap((formal) => register.bearing(formal).filter((other) => usesOf(other, formal).given))
      .filter((other) => other !== person && couldBeOne(person, other) && !namedTogether(person, other))
      .filter((other) => company(person, other) >= SAME_SCENES);
    register.enter(
      person,
      best(candidates, (other) => nearness(person, other)),
    );
  }
}

/** Where a narrator keeps writing "Mr. John Ash" beside "Mr. Ash", it is to tell him from his elder. */
function isJunior(other: Person, form: Form): boolean {
  const spelledOut = fullForms(other).filter(({ titles }) => titles[0] === form.titles[0]);
  const uses = spelledOut.reduce((total, { mentions }) => total + mentions.length, 0);
  return (
    uses >= 5 &&
    uses > 0.3 * other.mentions.length &&
    form.mentions.length > other.mentions.length &&
    [...other.forms].some(({ words }) => words.length === 1)
  );
}

function enterTitledSurname(form: Form, register: Register, bare: Form | undefined): void {
  const person = personOf(form);
  const word = firstWord(form);
  const sharesTitle = (other: Person): boolean => other.titles.some((title) => form.titles.includes(title));
  const family = register.bearing(word).filter((other) => usesOf(other, word).surname && gendersAgree(person, other));
  // The narration often drops a man's "Mr.", so the bare surname's clashes are his too.
  const alsoBare = form.titles[0]?.id === "mr" && bare ? new Person([...form.mentions, ...bare.mentions]) : person;
  const candidates = family
    .filter((other) => family.length === 1 || !namedTogether(alsoBare, other))
    .filter((other) => !isGenerationAbove(person, other) && (sharesTitle(other) || !form.titles.some(isKnightly)))
    .filter((other) => couldBeOne(person, other) && !isJunior(other, form) && !namedTogether(person, other))
    .filter(
      (other) => sharesTitle(other) || family.length === 1 || !form.titles.some(isOffice) || !fullForms(other).length,
    )
    .filter((other) => sharesTitle(other) || family.length === 1 || company(person, other) >= SAME_SCENES / 2);
  const likelihood = (other: Person): number =>
    ((0.1 + nearness(person, other)) * (sharesTitle(other) ? 1.5 : 1)) /
    (1 + (20 * clashes(person, other)) / person.mentions.length);
  register.enter(person, best(candidates, likelihood));
}

function enterBareSurname(form: Form, register: Register): void {
  const person = personOf(form);
  const word = firstWord(form);
  const calledTo = shareOf(form.mentions, Cue.addressed) > 0.3 && !shareOf(form.mentions, Cue.speaks);
  const ownVoice = shareOf(form.mentions, Cue.label) > 0;
  const claims = new Map<Person, number>();
  for (const other of register.bearing(word)) {
    const { given, surname } = usesOf(other, word);
    const woman = other.gender === "female";
    if (
      woman &&
      other.titles.length &&
      (ownVoice || (person.gender !== "female" && person.mentions.length > other.mentions.length))
    )
      continue;
    if (woman && person.gender === "male") continue;
    // Whoever is called to by this name all the time is not the relative whose full name is dropped once.
    if (
      calledTo &&
      other.mentions.length < form.mentions.length / 5 &&
      fullForms(other).flatMap(({ mentions }) => mentions).length === 1
    )
      continue;

    claims.set(other, given + surname * (woman && person.gender !== "female" ? WOMANS_SURNAME : 1));
  }
  share(person, claims, DOMINANT_SURNAME, register);
}

/** Joins the names of each person, from the most telling kind of name to the least. */
export function mergeNames(forms: readonly Form[]): Register {
  const register = new Register(forms);
  const byKey = new Map(forms.map((form) => [form.key, form]));
  const sorted = forms.toSorted(mostMentionedFirst);
  enterFullNames(
    sorted.filter((form) => form.words.length > 1 && !isRunTogether(form, byKey)),
    register,
  );
  const single = sorted.filter(({ words }) => words.length === 1);
  const withMr = new Set(single.filter((form) => form.titles.length && !isGivenIn(register, form)).map(firstWord));
  const isGiven = (form: Form): boolean =>
    form.titles.length
      ? isGivenIn(register, form)
      : !withMr.has(firstWord(form)) && (isGivenIn(register, form) || !register.bearing(firstWord(form)).length);
  const { given = [], surname = [] } = Object.groupBy(single, (form) => (isGiven(form) ? "given" : "surname"));
  for (const form of given) enterGivenName(form, register);
  joinPetNames(register);
  // A daughter is claimed as "Miss" before her mother's "Mrs." can take her.
  const titled = surname.filter(({ titles }) => titles.length).sort((a, b) => Number(isMrs(a)) - Number(isMrs(b)));
  const bare = new Map(surname.filter(({ titles }) => !titles.length).map((form) => [firstWord(form), form]));
  for (const form of titled) enterTitledSurname(form, register, bare.get(firstWord(form)));
  for (const form of bare.values()) enterBareSurname(form, register);
  return register;
}
