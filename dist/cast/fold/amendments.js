import { spellingOf } from "./names.js";
import { best, Person } from "./person.js";
/** People by the spellings of their names, kept true while they are joined and parted. */
export class Roll {
    #people;
    #owners = new Map();
    #forms;
    #spellings;
    constructor(people, forms) {
        this.#people = new Set();
        this.#forms = [...forms];
        for (const person of people)
            this.#enrol(person);
    }
    get people() {
        return [...this.#people].filter(({ mentions }) => mentions.length);
    }
    ownerOf(mention) {
        return this.#owners.get(mention);
    }
    /** Each is followed by a mention, since an earlier pair may have absorbed them. */
    joinAll(pairs) {
        for (const pair of pairs.map((people) => people.flatMap(({ mentions }) => mentions.slice(0, 1)))) {
            const [a, b] = pair.map((mention) => this.#owners.get(mention));
            this.#join(a, b);
        }
    }
    #join(a, b) {
        if (!a || !b || a === b)
            return;
        const [larger, smaller] = a.mentions.length >= b.mentions.length ? [a, b] : [b, a];
        for (const mention of smaller.mentions)
            this.#owners.set(mention, larger);
        larger.absorb(smaller);
    }
    apply({ action, names }) {
        const uses = names.map((name) => this.#usesOf(name)).filter((mentions) => mentions.length);
        if (action === "merge") {
            if (uses.length < 2)
                return;
            for (const mentions of uses.slice(1))
                this.#join(this.#bearerOf(uses[0] ?? []), this.#bearerOf(mentions));
            return;
        }
        for (const mentions of uses)
            this.#withdraw(mentions);
        if (action === "split")
            this.#enrol(new Person(uses.flat()));
    }
    #enrol(person) {
        this.#people.add(person);
        for (const mention of person.mentions)
            this.#owners.set(mention, person);
        return person;
    }
    #withdraw(mentions) {
        const chosen = new Set(mentions);
        for (const owner of new Set(mentions.map((one) => this.#owners.get(one))))
            owner?.release((one) => chosen.has(one));
        for (const mention of mentions)
            this.#owners.delete(mention);
    }
    /** Whoever has most of these mentions. A name that the rules passed over becomes a person. */
    #bearerOf(mentions) {
        const byOwner = Map.groupBy(mentions, (mention) => this.#owners.get(mention));
        const owner = best(byOwner.keys(), (person) => (person ? (byOwner.get(person)?.length ?? 0) : 0));
        return owner ?? this.#enrol(new Person(mentions));
    }
    #usesOf(name) {
        this.#spellings ??= bySpelling(this.#forms.flatMap(({ mentions }) => mentions));
        return this.#spellings.get(spellingOf(name)) ?? [];
    }
}
export function bySpelling(mentions) {
    const spellings = new Map();
    return Map.groupBy(mentions, ({ written }) => {
        if (!spellings.has(written))
            spellings.set(written, spellingOf(written));
        return spellings.get(written) ?? "";
    });
}
