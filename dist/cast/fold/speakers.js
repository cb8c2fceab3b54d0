import { Cue, has } from "../scan/observations.js";
/** The "I" of the narration, who may have no name yet. */
export const NARRATOR = "narrator";
/** How many paragraphs back a pronoun may look for its name, not counting those of an exchange. */
const MEMORY = 3;
/** This many paragraphs without speech end an exchange. */
const PAUSE = 2;
/** Follows a conversation, paragraph by paragraph. */
class Listener {
    #owners;
    #genders;
    /** The last two turns, latest first. */
    #turns = [];
    /** Those whom the narration has lately made its subject, latest last. */
    #subjects = [];
    #leadIn;
    /** Counts paragraphs, but stands still while an exchange goes on. */
    #clock = 0;
    #open = false;
    #silence = 0;
    #chapter = -1;
    constructor(people) {
        this.#owners = ownersOf(people);
        this.#genders = new Map(people.map((person) => [person, person.gender]));
    }
    hear(paragraph, index) {
        const { utterances, sightings, chapter } = paragraph;
        if (chapter !== this.#chapter)
            this.#subjects = [];
        if (chapter !== this.#chapter || this.#silence >= PAUSE)
            this.#turns = [];
        this.#chapter = chapter;
        const [first] = utterances;
        const narrated = sightings.filter((sighting) => !has(sighting, Cue.quoted));
        const opening = first?.start ?? paragraph.end;
        this.#notice(narrated.filter(({ start }) => start < opening), index);
        if (opening > paragraph.start || this.#silence)
            this.#clock++;
        const continued = this.#open && opening === paragraph.start;
        const tag = utterances.find((utterance) => utterance.tag !== undefined)?.tag ?? (first && this.#leadIn);
        let voice = tag === undefined ? this.#untagged(paragraph, narrated, continued) : this.#tagged(tag, index);
        const turns = utterances.map(({ start, end, tag: own }) => {
            if (own !== undefined && own !== tag && own !== "he" && own !== "she")
                voice = this.#tagged(own, index);
            return { start, end, voice, tagged: tag !== undefined, paragraph: index };
        });
        this.#notice(narrated.filter(({ start }) => start >= opening), index);
        if (first && !continued)
            this.#turns = [voice, this.#turns[0]];
        this.#silence = first ? 0 : this.#silence + 1;
        this.#open = utterances.at(-1)?.open === true;
        this.#leadIn = paragraph.leadIn;
        return turns;
    }
    #notice(sightings, paragraph) {
        for (const sighting of sightings) {
            const person = this.#owners.get(sighting.end);
            if (person && has(sighting, Cue.subject | Cue.speaks))
                this.#subjects = [...this.#subjects.slice(-7), { person, paragraph, clock: this.#clock }];
        }
    }
    #tagged(tag, paragraph) {
        if (typeof tag === "number")
            return this.#owners.get(tag);
        if (tag === "i")
            return NARRATOR;
        if (tag === "someone")
            return undefined;
        const fits = (voice) => typeof voice === "object" && this.#genders.get(voice) === (tag === "he" ? "male" : "female");
        const [last, beforeLast] = this.#turns;
        const recent = this.#subjects.filter((seen) => seen.clock > this.#clock - MEMORY && fits(seen.person));
        const here = recent.find((seen) => seen.paragraph === paragraph);
        if (here)
            return here.person;
        if (!this.#silence && fits(beforeLast) && beforeLast !== last)
            return beforeLast;
        const others = new Set(recent.map(({ person }) => person).filter((person) => this.#silence || person !== last));
        return others.size === 1 ? [...others][0] : undefined;
    }
    #untagged({ sightings, utterances, start }, narrated, continued) {
        const [last, beforeLast] = this.#turns;
        if (continued)
            return last;
        const actors = new Set(narrated.filter((one) => has(one, Cue.subject)).map(({ end }) => this.#owners.get(end)));
        const leads = narrated.some((one) => has(one, Cue.subject) && one.start - one.sentence <= 4);
        const alternate = !this.#silence && utterances[0]?.start === start && beforeLast !== last ? beforeLast : undefined;
        const voice = actors.size === 1 && leads && !alternate ? [...actors][0] : alternate;
        // Nobody calls on themselves, or speaks of themselves by name.
        const named = sightings.some((one) => has(one, Cue.quoted) && !has(one, Cue.claimed) && this.#owners.get(one.end) === voice);
        return named ? undefined : voice;
    }
}
/** Whose each mention is, by the position where it ends. */
export function ownersOf(people) {
    const owners = new Map();
    for (const person of people)
        for (const { end } of person.mentions)
            owners.set(end, person);
    return owners;
}
export function turnsOf(paragraphs, people) {
    const listener = new Listener(people);
    return paragraphs.flatMap((paragraph, index) => listener.hear(paragraph, index));
}
