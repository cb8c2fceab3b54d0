import type { Form, Mention } from "./forms.ts";
import { spellingOf } from "./names.ts";
import { best, Person } from "./person.ts";

/** A change to what the rules found: from a reader, or from an identity that the text has revealed. */
export interface Amendment {
  action: "merge" | "split" | "exclude";
  names: readonly string[];
}

/** People by the spellings of their names, kept true while they are joined and parted. */
export class Roll {
  readonly #people: Set<Person>;
  readonly #owners = new Map<Mention, Person>();
  readonly #forms: readonly Form[];
  #spellings?: Map<string, Mention[]>;

  constructor(people: readonly Person[], forms: Iterable<Form>) {
    this.#people = new Set();
    this.#forms = [...forms];
    for (const person of people) this.#enrol(person);
  }

  get people(): Person[] {
    return [...this.#people].filter(({ mentions }) => mentions.length);
  }

  ownerOf(mention: Mention): Person | undefined {
    return this.#owners.get(mention);
  }

  /** Each is followed by a mention, since an earlier pair may have absorbed them. */
  joinAll(pairs: readonly [Person, Person][]): void {
    for (const pair of pairs.map((people) => people.flatMap(({ mentions }) => mentions.slice(0, 1)))) {
      const [a, b] = pair.map((mention) => this.#owners.get(mention));
      this.#join(a, b);
    }
  }

  #join(a: Person | undefined, b: Person | undefined): void {
    if (!a || !b || a === b) return;
    const [larger, smaller] = a.mentions.length >= b.mentions.length ? [a, b] : [b, a];
    for (const mention of smaller.mentions) this.#owners.set(mention, larger);
    larger.absorb(smaller);
  }

  apply({ action, names }: Amendment): void {
    const uses = names.map((name) => this.#usesOf(name)).filter((mentions) => mentions.length);
    if (action === "merge") {
      if (uses.length < 2) return;
      for (const mentions of uses.slice(1)) this.#join(this.#bearerOf(uses[0] ?? []), this.#bearerOf(mentions));
      return;
    }
    for (const mentions of uses) this.#withdraw(mentions);
    if (action === "split") this.#enrol(new Person(uses.flat()));
  }

  #enrol(person: Person): Person {
    this.#people.add(person);
    for (const mention of person.mentions) this.#owners.set(mention, person);
    return person;
  }

  #withdraw(mentions: readonly Mention[]): void {
    const chosen = new Set(mentions);
    for (const owner of new Set(mentions.map((one) => this.#owners.get(one)))) owner?.release((one) => chosen.has(one));
    for (const mention of mentions) this.#owners.delete(mention);
  }

  /** Whoever has most of these mentions. A name that the rules passed over becomes a person. */
  #bearerOf(mentions: readonly Mention[]): Person {
    const byOwner = Map.groupBy(mentions, (mention) => this.#owners.get(mention));
    const owner = best(byOwner.keys(), (person) => (person ? (byOwner.get(person)?.length ?? 0) : 0));
    return owner ?? this.#enrol(new Person(mentions));
  }

  #usesOf(name: string): Mention[] {
    this.#spellings ??= bySpelling(this.#forms.flatMap(({ mentions }) => mentions));
    return this.#spellings.get(spellingOf(name)) ?? [];
  }
}

export function bySpelling(mentions: readonly Mention[]): Map<string, Mention[]> {
  const spellings = new Map<string, string>();
  return Map.groupBy(mentions, ({ written }) => {
    if (!spellings.has(written)) spellings.set(written, spellingOf(written));
    return spellings.get(written) ?? "";
  });
}
