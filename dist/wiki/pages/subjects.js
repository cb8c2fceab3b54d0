import { quoteAt } from "../../book/quote.js";
import { sentenceCase } from "../../graph/lexicon/grammar.js";
import { edgesOf, nodesOf } from "../../graph/story-graph.js";
import { tokensOf } from "../../search/terms.js";
import { count, listOf } from "../../wording.js";
import { keyOf, literal, Page, statement } from "../page.js";
import { CHAPTER } from "./chapters.js";
import { CHARACTER } from "./characters.js";
import { chapterPageAt, heaviest, isReadable, sentenceAt, spreadOver } from "./draft.js";
const PLACE = { what: "The place", events: "What happens here", mentions: "Spoken of" };
const THEME = { what: "The theme", passages: "Through the book" };
const MOST = { places: 40, placeQuotes: 4, chapters: 8, themeQuotes: 6 };
const FEW_PLACES = 4;
const LEAST_PLACE_MENTIONS = 3;
const ESTATE = / (?:House|Park|Hall|Manor|Castle|Abbey)$/;
const MAJOR_STRENGTH = 0.5;
export const LOW_CONFIDENCE = "low-confidence";
/** "Oakley House" is Oakley. The most named of each group comes first. */
function samePlaces(nodes) {
    return [...Map.groupBy(nodes, ({ label }) => label.replace(ESTATE, "")).values()];
}
export function addPlaces(draft) {
    const settings = new Set(nodesOf(draft.graph, "event").map(({ place }) => place));
    const mentionsOf = (group) => group.reduce((sum, { mentions }) => sum + mentions, 0);
    const groups = samePlaces(nodesOf(draft.graph, "place"))
        .filter((group, rank) => mentionsOf(group) >= (rank < FEW_PLACES ? 2 : LEAST_PLACE_MENTIONS) || group.some(({ id }) => settings.has(id)))
        .slice(0, MOST.places);
    for (const group of groups) {
        const [{ id, label, evidence }, ...others] = group;
        const aliases = others.map((other) => other.label);
        const page = new Page({ key: keyOf(id), type: "Location", name: sentenceCase(label), folder: "locations", aliases }, Object.values(PLACE));
        for (const node of group)
            draft.pages.set(node.id, page);
        page.lead.push(`${aliases.length ? `Also called ${literal(listOf(aliases))}. ` : ""}Named ${count(mentionsOf(group), "time")}.`);
        page.observe(PLACE.what, "description", "brought in", evidence[0]);
        const spans = group
            .flatMap((node) => draft.cast.places.find(({ name }) => name === node.label)?.mentions ?? node.evidence)
            .sort((a, b) => a.start - b.start);
        const named = spans.flatMap(({ start }) => sentenceAt(draft, start) ?? []).filter((quote) => !page.shows(quote));
        // A sentence that starts with the place is more likely to be about it.
        const worth = (quote) => Number(isReadable(quote)) - quote.text.indexOf(label) / 300;
        for (const quote of spreadOver(named, MOST.placeQuotes, worth))
            page.observe(PLACE.mentions, "quote", "", quote);
        const byChapter = [...Map.groupBy(spans, ({ start }) => chapterPageAt(draft, start))];
        for (const [chapter, { length }] of heaviest(byChapter, MOST.chapters, ([, here]) => here.length)) {
            chapter?.page.relate("mentions", page, "mentioned_in", count(length, "mention"));
        }
    }
}
function themePage(draft, node, sentenceWords) {
    const { id, label, strength, manifestations, evidence, highlight, mentionsByChapter } = node;
    const page = new Page({ key: keyOf(id), type: "Theme", name: sentenceCase(label), folder: "themes" }, Object.values(THEME));
    const ways = manifestations.length ? `shows in ${statement(listOf(manifestations.map((way) => `‘${way}’`)))}` : "";
    page.observe(THEME.what, "description", ways, highlight ?? evidence[0]);
    const reached = draft.graph.chapters.filter((_, at) => mentionsByChapter[at]);
    const extent = `in ${count(reached.length, "chapter")} from ${reached[0]?.label ?? evidence[0].citation} on`;
    page.field(THEME.what, "prevalence", strength >= MAJOR_STRENGTH ? "major" : "minor", extent);
    const words = new Set(manifestations);
    const touching = draft.sentences.flatMap((span, at) => {
        const hits = sentenceWords[at]?.filter((word) => words.has(word)).length;
        return hits && isReadable(span) ? { span, hits } : [];
    });
    const found = spreadOver(touching, MOST.themeQuotes, ({ hits }) => hits).map(({ span }) => quoteAt(draft.book, span));
    for (const quote of [...evidence, ...found].sort((a, b) => a.start - b.start)) {
        if (!page.shows(quote))
            page.observe(THEME.passages, "quote", "", quote);
    }
    return page;
}
/** The chapters in which a theme shows most, with how often. */
export function peaksOf({ chapters }, { mentionsByChapter }, most) {
    const all = chapters.map(({ page }, at) => ({ page, mentions: mentionsByChapter[at] ?? 0 }));
    // One mention is chance, unless there is nothing more.
    const chance = Number(all.some(({ mentions }) => mentions > 1));
    return heaviest(all, most, ({ mentions }) => mentions - chance);
}
export function addThemes(draft) {
    const { book, graph, pages } = draft;
    const nodes = nodesOf(graph, "theme");
    const sentenceWords = nodes.length
        ? draft.sentences.map(({ start, end }) => tokensOf(book.text.slice(start, end)))
        : [];
    for (const node of nodes) {
        const page = themePage(draft, node, sentenceWords);
        pages.set(node.id, page);
        for (const peak of peaksOf(draft, node, MOST.chapters)) {
            peak.page.relate("explores", page, "explored_in", count(peak.mentions, "mention"));
        }
    }
    for (const { source, target, evidence } of edgesOf(graph, "manifestation")) {
        const [person, theme] = [pages.get(source), pages.get(target)];
        if (theme)
            person?.relate("embodies", theme, "embodied_by", evidence[0].citation);
    }
}
/** A clause that is in the graph only as a cause is no event of the story. */
export const eventsOf = ({ graph }) => nodesOf(graph, "event").filter(({ salience }) => salience > 0);
/** An event's label, with a link at the name of each participant but `self`. */
export function eventWords({ pages }, { label, participants }, self) {
    const people = participants.flatMap(({ id }) => pages.get(id) ?? []);
    const names = new Map(people.map((page) => [literal(page.subject.name), page]));
    const longestFirst = [...names.keys()].sort((a, b) => b.length - a.length).map(RegExp.escape);
    const words = statement(sentenceCase(label));
    if (!people.length)
        return words;
    return words.replace(new RegExp(`(?<!\\p{L})(?:${longestFirst.join("|")})(?!\\p{L})`, "gu"), (name) => names.get(name) === self ? name : (names.get(name)?.link() ?? name));
}
export function addEvents(draft) {
    for (const event of eventsOf(draft)) {
        const [quote] = event.evidence;
        const tags = /\breported\b/.test(event.label) ? [LOW_CONFIDENCE] : [];
        const tell = (page, heading) => page?.observe(heading, "event", eventWords(draft, event, page), quote, tags);
        const [chapter, place] = [chapterPageAt(draft, quote.start)?.page, draft.pages.get(event.place ?? "")];
        tell(chapter, CHAPTER.events);
        tell(place, PLACE.events);
        for (const { id } of event.participants)
            tell(draft.pages.get(id), CHARACTER.events);
        if (place)
            chapter?.relate("set_in", place, "setting_for", quote.citation);
    }
}
