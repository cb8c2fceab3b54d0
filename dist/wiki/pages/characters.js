import { quoteAt } from "../../book/quote.js";
import { sentencesIn } from "../../book/segments.js";
import { countWords } from "../../book/words.js";
import { descriptionsOf } from "../../cast/portrait.js";
import { sentenceCase } from "../../graph/lexicon/grammar.js";
import { nodesOf } from "../../graph/story-graph.js";
import { count, listOf } from "../../wording.js";
import { keyOf, literal, Page, statement } from "../page.js";
import { CHAPTER } from "./chapters.js";
import { chapterPageAt, heaviest, inBookOrder, isReadable, sentenceAt, spreadOver } from "./draft.js";
export const CHARACTER = {
    who: "Who",
    events: "What happens",
    ties: "Relationships",
    arc: "Feelings",
    words: "In their own words",
    mentions: "Spoken of",
};
export const MAJOR_FOLDER = "characters/major";
const MOST = { pages: 100, major: 15, inAChapter: 8, descriptions: 3, speeches: 4, aliases: 6 };
/** In a small cast everyone counts. In a large one, someone named once or twice would only make a stub. */
const SMALL_CAST = 12;
const LEAST_MENTIONS = 3;
/** Of the most named person's mentions. */
const MAJOR_SHARE = 0.1;
/** A note with fewer quotations than this is filled out with places where the person is named. */
const FEWEST_QUOTES = 4;
const FEWEST_WORDS = 4;
function roleOf({ roles = [] }, rank, major) {
    const given = roles.find((role) => role === "protagonist" || role === "antagonist");
    if (given)
        return [given, "by the model's analysis"];
    return [rank === 0 ? "protagonist" : major ? "supporting" : "minor", `no. ${rank + 1} by mentions`];
}
/** The first words about someone that say more than their name. */
function introductionOf(draft, { label, evidence: [first] }) {
    if (countWords(first.text) > FEWEST_WORDS)
        return first;
    const early = draft.cast.resolve(label)?.mentions.slice(0, FEWEST_QUOTES) ?? [];
    return early.flatMap(({ start }) => sentenceAt(draft, start) ?? []).find(isReadable) ?? first;
}
function pageOf(draft, node, rank, major) {
    const { id, label, otherNames, mentions, mentionsByChapter, evidence, attributes } = node;
    const aliases = otherNames.slice(0, MOST.aliases);
    const folder = major ? MAJOR_FOLDER : "characters/minor";
    const subject = { key: keyOf(id), type: "Character", name: sentenceCase(label), folder, aliases };
    const page = new Page(subject, Object.values(CHARACTER));
    const extent = `Named ${count(mentions, "time")}, in ${count(mentionsByChapter.filter(Boolean).length, "chapter")}.`;
    page.lead.push(aliases.length ? `Also called ${literal(listOf(aliases))}. ${extent}` : extent);
    const [role, basis] = roleOf(node, rank, major);
    if (draft.preset === "novel" || draft.preset === "play") {
        page.field(CHARACTER.who, "role", role, `${basis}; enters in ${evidence[0].citation}`);
    }
    const entrance = chapterPageAt(draft, evidence[0].start)?.page;
    if (entrance)
        page.field(CHARACTER.who, "first_appearance", entrance.subject.name, evidence[0].citation);
    page.observe(CHARACTER.who, "description", "brought in", introductionOf(draft, node));
    if (attributes?.length)
        page.lead.push(`The model's opinion of them: ${statement(listOf(attributes))}.`);
    return page;
}
/** Long sentences that speak of oneself tell more of a speaker than orders and replies do. */
function addSpeeches({ book, cast }, page, character) {
    const spoken = cast.speeches.filter(({ speaker }) => speaker === character.id);
    const sentences = spoken.flatMap((speech) => sentencesIn(book.text, speech)).filter(isReadable);
    const whole = sentences.filter(({ start, end }) => /^["“‘']?\p{Lu}.*[.!]["”’']?$/su.test(book.text.slice(start, end)));
    const worth = ({ start, end }) => {
        const words = book.text.slice(start, end);
        const ofSelf = words.match(/\b(?:I|my|myself|never|always)\b/g)?.length ?? 0;
        return (Math.min(3, ofSelf) -
            Math.abs(words.length - 130) / 60 -
            Number(/^\W*(?:But|And|It|That|He|She|They)\b/.test(words)));
    };
    for (const span of spreadOver(whole, MOST.speeches, worth))
        page.observe(CHARACTER.words, "quote", "", quoteAt(book, span));
}
function portray(draft, page, { label, trajectory }, major) {
    const character = draft.cast.resolve(label);
    for (const quote of character ? descriptionsOf(draft.book, character, draft.horizon, MOST.descriptions) : []) {
        if (!page.shows(quote))
            page.observe(CHARACTER.who, "description", "", quote);
    }
    for (const { emotion, quote } of trajectory) {
        page.observe(CHARACTER.arc, "arc", emotion, quote);
        if (major)
            chapterPageAt(draft, quote.start)?.page.observe(CHAPTER.people, "feeling", `${page.link()}, ${emotion}`, quote);
    }
    if (!character)
        return;
    addSpeeches(draft, page, character);
    if (page.quotes.length >= FEWEST_QUOTES)
        return;
    const named = character.mentions
        .flatMap(({ start }) => sentenceAt(draft, start) ?? [])
        .filter((quote) => !page.shows(quote));
    for (const quote of spreadOver(named, FEWEST_QUOTES - page.quotes.length, (each) => Number(isReadable(each)))) {
        page.observe(CHARACTER.mentions, "quote", "", quote);
    }
}
export function addCharacters(draft) {
    const nodes = nodesOf(draft.graph, "character");
    const top = Math.max(0, ...nodes.map(({ mentions }) => mentions));
    const acting = new Set(nodesOf(draft.graph, "event").flatMap(({ participants }) => participants.map(({ id }) => id)));
    const shown = nodes
        .filter(({ id, mentions }, rank) => rank < SMALL_CAST || mentions >= LEAST_MENTIONS || acting.has(id))
        .slice(0, MOST.pages);
    for (const [rank, node] of shown.entries()) {
        const major = rank === 0 || (rank < MOST.major && node.mentions >= Math.max(LEAST_MENTIONS, MAJOR_SHARE * top));
        const page = pageOf(draft, node, rank, major);
        draft.pages.set(node.id, page);
        portray(draft, page, node, major);
    }
}
/** Who comes in, and who is there, in each chapter. */
export function addAppearances(draft) {
    const shown = nodesOf(draft.graph, "character").filter(({ id }) => draft.pages.has(id));
    const entrances = shown.map((node) => ({ node, quote: introductionOf(draft, node) })).sort(inBookOrder);
    for (const [start, together] of Map.groupBy(entrances, ({ quote }) => quote.start)) {
        const names = listOf(together.map(({ node }) => draft.pages.get(node.id).link()));
        const { quote } = together.at(-1);
        chapterPageAt(draft, start)?.page.observe(CHAPTER.arrivals, "introduces", names, quote);
    }
    for (const [at, { page }] of draft.chapters.entries()) {
        const mentionsOf = ({ mentionsByChapter }) => mentionsByChapter[at] ?? 0;
        const leading = new Set(heaviest(shown, MOST.inAChapter, mentionsOf));
        // A minor character's own chief chapter counts, however crowded it is.
        const featured = shown.filter((node) => leading.has(node) || (mentionsOf(node) && mentionsOf(node) === Math.max(...node.mentionsByChapter)));
        for (const node of featured.sort((a, b) => mentionsOf(b) - mentionsOf(a))) {
            page.relate("features", draft.pages.get(node.id), "appears_in", count(mentionsOf(node), "mention"));
        }
    }
}
