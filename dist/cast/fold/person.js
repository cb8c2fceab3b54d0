import { indexAt } from "../../book/book.js";
import { genderOfGivenName } from "../english/given-names.js";
import { genderOfRole } from "../english/roles.js";
import { titlesAgree } from "../english/titles.js";
import { Cue, has } from "../scan/observations.js";
import { tally } from "./forms.js";
/** Mentions within about this many characters of each other are in one scene. */
const SCENE = 1500;
/** In characters. Further apart, a long sentence may well vary one person's name. */
const SIDE_BY_SIDE = 30;
/** Clashes in this share of the rarer name's mentions keep two names apart. */
const CLASH_SHARE = 0.025;
const USUAL_TITLE = 0.1;
/** How many pronouns a well-known given name is worth. */
const GIVEN_NAME_VOTES = 3;
/** Mentions believed to be of one person. */
export class Person {
    mentions = [];
    forms = new Set();
    #titles;
    #gender;
    constructor(mentions) {
        this.add(mentions);
    }
    add(mentions) {
        this.#titles = undefined;
        this.#gender = undefined;
        for (const mention of mentions) {
            this.mentions.push(mention);
            this.forms.add(mention.form);
        }
    }
    /** Takes over the other's mentions, and leaves it empty. */
    absorb(other) {
        if (other !== this)
            this.add(other.release(() => true));
    }
    release(chosen) {
        const all = this.mentions;
        this.mentions = [];
        this.forms.clear();
        this.add(all.filter((mention) => !chosen(mention)));
        return all.filter(chosen);
    }
    /** The titles that they usually go by, commonest first. One slip or joke does not count. */
    get titles() {
        this.#titles ??= this.#usualTitles();
        return this.#titles;
    }
    /** By title where there is one, else by pronouns and given name. */
    get gender() {
        this.#gender ??= this.#likelyGender();
        return this.#gender;
    }
    #usualTitles() {
        const uses = new Map();
        for (const { titles, mentions } of this.forms)
            for (const title of titles)
                uses.set(title, (uses.get(title) ?? 0) + mentions.length);
        const most = Math.max(...uses.values());
        const mostOfRank = Math.max(...[...uses].map(([{ kind }, count]) => (kind === "plain" ? 0 : count)));
        const isUsual = ([{ kind }, count]) => count >= USUAL_TITLE * most || (kind !== "plain" && count >= Math.max(3, mostOfRank / 2));
        return [...uses]
            .filter(isUsual)
            .sort(([, a], [, b]) => b - a)
            .map(([title]) => title);
    }
    #likelyGender() {
        const titled = this.titles.find(({ gender }) => gender !== "unknown");
        if (titled)
            return titled.gender;
        const byName = [...this.forms].map(({ words, titles }) => {
            const given = titles.length && words.length < 2 ? "unknown" : genderOfGivenName(words[0] ?? "");
            return given === "unknown" ? genderOfRole(words.at(-1) ?? "") : given;
        });
        const votes = (gender, cue) => tally(this.mentions, cue) + (byName.includes(gender) ? GIVEN_NAME_VOTES : 0);
        const [he, she] = [votes("male", Cue.he), votes("female", Cue.she)];
        // A stray pronoun or two among many mentions stood for someone else.
        if (Math.max(he, she) < Math.min(GIVEN_NAME_VOTES, this.mentions.length / 8))
            return "unknown";
        if (he > 1.5 * she)
            return "male";
        return she > 1.5 * he ? "female" : "unknown";
    }
}
export function gendersAgree(a, b) {
    const [first, second] = [a.gender, b.gender];
    return first === second || first === "unknown" || second === "unknown";
}
export function couldBeOne(a, b) {
    const others = b.titles;
    const agree = a.titles.some((title) => others.includes(title)) ||
        a.titles.every((title) => others.every((other) => titlesAgree(title, other)));
    return agree && gendersAgree(a, b);
}
const rarerFirst = (a, b) => a.mentions.length <= b.mentions.length ? [a, b] : [b, a];
/** How often the two are named side by side, or speak one after the other: one person does neither. */
export function clashes(a, b) {
    const [rarer, commoner] = rarerFirst(a, b);
    const byParagraph = Map.groupBy(commoner.mentions, ({ paragraph }) => paragraph);
    for (const mentions of byParagraph.values())
        mentions.sort((one, other) => one.start - other.start);
    const speaksIn = new Set(commoner.mentions.filter((one) => has(one, Cue.speaks)).map(({ paragraph }) => paragraph));
    return rarer.mentions.filter((mention) => {
        const { paragraph, sentence, start, end } = mention;
        if (has(mention, Cue.speaks) && (speaksIn.has(paragraph - 1) || speaksIn.has(paragraph + 1)))
            return true;
        const others = byParagraph.get(paragraph) ?? [];
        const before = indexAt(others, start);
        return [others[before], others[before + 1]].some((other) => other?.sentence === sentence && Math.max(other.start - end, start - other.end) <= SIDE_BY_SIDE);
    }).length;
}
export function namedTogether(a, b) {
    const rarer = Math.min(a.mentions.length, b.mentions.length);
    const shared = clashes(a, b);
    return shared > (rarer > 4 ? 1 : 0) && shared >= CLASH_SHARE * rarer;
}
/** The share of the mentions of `a` that are in a scene with `b`. */
export function nearness(a, b) {
    const sceneOf = ({ start }) => Math.floor(start / SCENE);
    const scenes = new Set(b.mentions.map(sceneOf));
    const near = a.mentions.map(sceneOf).filter((at) => scenes.has(at) || scenes.has(at - 1) || scenes.has(at + 1));
    return near.length / Math.max(1, a.mentions.length);
}
/** The share of the rarer one's mentions that are in a scene with the other. */
export const company = (a, b) => nearness(...rarerFirst(a, b));
export function best(items, score) {
    let found;
    let most = 0;
    for (const item of items) {
        const value = score(item);
        if (value > most)
            [found, most] = [item, value];
    }
    return found;
}
/** The text gives the one children, and the other parents and no children. */
export function isGenerationAbove(elder, younger) {
    const [children, parents] = [tally(elder.mentions, Cue.parent), tally(elder.mentions, Cue.child)];
    return (children >= 2 &&
        children > parents &&
        tally(younger.mentions, Cue.child) >= 2 + 4 * tally(younger.mentions, Cue.parent));
}
