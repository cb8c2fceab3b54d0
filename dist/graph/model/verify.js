import { createHash } from "node:crypto";
import { locateQuote } from "../../book/locate.js";
import { countWords, fold } from "../../book/words.js";
import { clip } from "../../wording.js";
import { bearsOut } from "./identity.js";
import { KnownNames } from "./known-names.js";
/** One word can be found almost anywhere, and shows nothing. */
const FEWEST_WORDS = 2;
const UNCLOSED = /^["“](?=[^"”]*$)/;
const LONGEST_QUOTE = 600;
const LONGEST_NAME = 60;
const LONGEST_LABEL = 140;
const MOST_LISTED = 6;
const tidy = (words, most) => clip(words.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " "), most);
/** Holds one reply to its section, and counts what does not pass. */
class Sieve {
    dropped = { quotes: 0, names: 0, links: 0 };
    #book;
    #span;
    #cast;
    #known;
    #ids;
    #stamp;
    constructor(book, { span, cast, ids }) {
        this.#book = book;
        this.#span = span;
        this.#cast = cast;
        this.#known = new KnownNames(book, span.end, cast);
        this.#ids = new Map(ids);
        this.#stamp = createHash("sha256")
            .update(`${span.start}`)
            .update(book.text.slice(span.start, span.end))
            .digest("hex");
    }
    located(notes) {
        const { start } = this.#span;
        return notes.flatMap(({ quote: words, ...note }) => {
            const fits = countWords(words) >= FEWEST_WORDS;
            const quote = fits
                ? locateQuote(this.#book, clip(words, LONGEST_QUOTE).replace(UNCLOSED, ""), this.#span)
                : undefined;
            if (!quote)
                return this.#drop("quotes");
            return [{ ...note, at: { start: quote.start - start, end: quote.end - start } }];
        });
    }
    names(given) {
        const names = new Set(given.map((name) => tidy(name, LONGEST_NAME)).filter(Boolean));
        return [...names]
            .slice(0, MOST_LISTED)
            .flatMap((name) => (this.#known.allowsName(name) ? name : this.#drop("names")));
    }
    labels(given, most = LONGEST_NAME) {
        const labels = given.map((label) => tidy(label, most)).filter(Boolean);
        return labels
            .slice(0, MOST_LISTED)
            .flatMap((label) => (this.#known.allowsLabel(label) ? label : this.#drop("names")));
    }
    /** The model's label or, where that will not do, the book's own words. */
    labelOf({ label, at }) {
        const { start, end } = this.#inBook(at);
        return this.labels([label], LONGEST_LABEL)[0] ?? tidy(this.#book.text.slice(start, end), LONGEST_LABEL);
    }
    /** Gives an id that is unique in the book for one that is the reply's own. */
    enrol(kind, given, index) {
        const id = `${kind}-${this.#stamp.slice(0, 10)}-${index}`;
        const key = `${kind} ${fold(given).trim()}`;
        if (!this.#ids.has(key))
            this.#ids.set(key, id);
        return id;
    }
    ids(kind, given) {
        return given.flatMap((id) => this.#ids.get(`${kind} ${fold(id).trim()}`) ?? this.#drop("links"));
    }
    identities(notes) {
        return notes.flatMap((note) => {
            const [name, sameAs] = this.names([note.name, note.sameAs]);
            if (!name || !sameAs)
                return [];
            if (!bearsOut(this.#book, this.#cast, { name, sameAs, quote: this.#inBook(note.at) }))
                return this.#drop("links");
            return [{ ...note, name, sameAs }];
        });
    }
    #inBook({ start, end }) {
        return { start: this.#span.start + start, end: this.#span.start + end };
    }
    #drop(why) {
        this.dropped[why]++;
        return [];
    }
}
function named(sieve, notes) {
    return notes.flatMap((note) => sieve.names([note.name]).map((name) => ({ ...note, name })));
}
function linked(sieve, links) {
    return links.flatMap((link) => {
        const [from, to] = sieve.ids("event", [link.from, link.to]);
        return from && to && from !== to ? { ...link, from, to } : [];
    });
}
/** Names go through before labels do, so that a label is held to every name that was turned down. */
function peopleIn(sieve, reply) {
    const characters = named(sieve, sieve.located(reply.characters));
    return {
        identities: sieve.identities(sieve.located(reply.identities)),
        feelings: named(sieve, sieve.located(reply.feelings)),
        characters: characters.map((note) => ({ ...note, attributes: sieve.labels(note.attributes) })),
    };
}
function plotIn(sieve, reply) {
    const events = sieve.located(reply.events).map((note, index) => ({
        ...note,
        id: sieve.enrol("event", note.id, index),
        agents: sieve.names(note.agents),
        patients: sieve.names(note.patients),
        place: sieve.names([note.place ?? ""])[0],
        label: sieve.labelOf(note),
    }));
    const tensions = sieve.located(reply.tensions).map((note, index) => ({
        ...note,
        id: sieve.enrol("tension", note.id, index),
        parties: sieve.names(note.parties),
        label: sieve.labelOf(note),
    }));
    return {
        events,
        tensions,
        relationships: sieve.located(reply.relationships).flatMap((note) => {
            const [source, target] = sieve.names([note.source, note.target]);
            return source && target ? { ...note, source, target, label: sieve.labels([note.label])[0] ?? note.type } : [];
        }),
        causes: linked(sieve, sieve.located(reply.causes)),
        parallels: linked(sieve, sieve.located(reply.parallels)),
        resolved: sieve
            .located(reply.resolved)
            .flatMap(({ id, at }) => sieve.ids("tension", [id]).map((one) => ({ id: one, at }))),
    };
}
/** What the text confirms of a reply. */
export function notesFrom(book, briefing, reply) {
    const sieve = new Sieve(book, briefing);
    const found = { ...peopleIn(sieve, reply), ...plotIn(sieve, reply) };
    const themes = sieve.located(reply.themes).flatMap((note) => sieve.labels([note.label]).map((label) => ({
        ...note,
        label,
        shown: sieve.labels([note.shown], LONGEST_LABEL)[0] ?? "",
        events: sieve.ids("event", note.events),
    })));
    return { notes: { ...found, themes }, dropped: sieve.dropped };
}
