/** No more bearers of one name than this are weighed against each other, so that time stays linear. */
const MOST_NAMESAKES = 16;
/** People, by the words of their names. */
export class Register {
    #people = new Set();
    #byWord = new Map();
    #uses = new Map();
    constructor(forms) {
        for (const { words, mentions } of forms)
            for (const word of words)
                this.#uses.set(word, this.usesOf(word) + mentions.length);
    }
    /** Adds a person, or joins them to `into`. */
    enter(person, into = person) {
        const words = [...person.forms].flatMap((form) => form.words);
        into.absorb(person);
        this.#people.add(into);
        for (const word of words) {
            const bearers = this.#byWord.get(word) ?? new Set();
            if (bearers.size < MOST_NAMESAKES)
                this.#byWord.set(word, bearers.add(into));
        }
    }
    bearing(word) {
        return [...(this.#byWord.get(word) ?? [])].filter(({ mentions }) => mentions.length);
    }
    /** How often a word is used in anyone's name, merged yet or not. */
    usesOf(word) {
        return this.#uses.get(word) ?? 0;
    }
    get people() {
        return [...this.#people].filter(({ mentions }) => mentions.length);
    }
}
