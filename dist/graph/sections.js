import { renderQuote } from "../book/quote.js";
import { count, listOf } from "../wording.js";
import { ASSOCIATES } from "./fold/stages.js";
import { sentenceCase } from "./lexicon/grammar.js";
import { edgesOf, nodesOf, } from "./story-graph.js";
import { foremost, thinned } from "./tally.js";
function labelsIn({ nodes }) {
    const labels = new Map(nodes.map(({ id, label }) => [id, label]));
    return (id) => labels.get(id) ?? id;
}
const chapterOf = ({ citation }) => citation.replace(/, ¶.*/, "");
const inWords = (term) => term.replaceAll("_", " ");
const MOST_STAGES = 5;
/** "hostile (ch. 3), then warm (ch. 44), then engaged (ch. 58)"; a tie that never changes is only named. */
function courseOf({ evolution: stages, label, momentsByChapter }) {
    const evolution = thinned(stages, MOST_STAGES);
    const steps = evolution.map((stage, index) => {
        const isNew = stage.label !== (evolution[index - 1] ?? ASSOCIATES).label;
        const step = isNew ? stage.label : (stage.warmth ?? stage.label);
        return evolution.length > 1 ? `${step} (${chapterOf(stage.quote)})` : step;
    });
    const chapters = momentsByChapter.filter(Boolean).length;
    const extent = momentsByChapter.length > 1 ? `together in ${count(chapters, "chapter")}` : undefined;
    return [steps.join(", then "), extent].filter(Boolean).join("; ") || label;
}
export function tiesSection(graph, most) {
    const labelOf = labelsIn(graph);
    // A tie that the text says something of is worth more than shared scenes alone.
    const worth = ({ strength, evolution }) => strength * (1 + Math.min(2, evolution.length));
    const entries = edgesOf(graph, "relationship")
        .sort((a, b) => worth(b) - worth(a))
        .slice(0, most)
        .map((tie) => ({
        statement: `${labelOf(tie.source)} and ${labelOf(tie.target)}: ${courseOf(tie)}${tie.power && tie.power !== "equal" ? `; ${labelOf(tie[tie.power])} has the upper hand` : ""}`,
        quotes: [{ quote: tie.highlight ?? tie.evidence[0] }],
    }));
    return { heading: "Ties", entries };
}
const MARKED_FUNCTIONS = new Set(["inciting_incident", "turning_point", "climax", "resolution"]);
function describeEvent({ label, narrativeFunction, place, time }, labelOf) {
    if (!narrativeFunction)
        return label;
    const notes = [
        MARKED_FUNCTIONS.has(narrativeFunction) && inWords(narrativeFunction),
        time === "past" && "earlier",
        time === "future" && "still to come",
        place && labelOf(place),
    ].filter(Boolean);
    return notes.length ? `${label} (${notes.join("; ")})` : label;
}
/** "Ann is tried" and "Ann is banished" make "Ann is tried and banished". */
function joined(first, second) {
    const subject = /^.+? is /.exec(first)?.[0];
    return subject && second.startsWith(subject) ? `${first} and ${second.slice(subject.length)}` : `${first}; ${second}`;
}
/** The most salient, in the order of telling, one entry a quotation. A clause that is there only as a cause is left to the causes. */
export function eventsSection(graph, most) {
    const labelOf = labelsIn(graph);
    const events = nodesOf(graph, "event").filter(({ salience }) => salience > 0);
    const byQuote = Map.groupBy(foremost(events, most, ({ salience }) => salience), ({ evidence: [{ start, end }] }) => `${start}:${end}`);
    const entries = [...byQuote.values()].map((told) => ({
        statement: told.map((event) => describeEvent(event, labelOf)).reduce(joined),
        quotes: told.slice(0, 1).map(({ evidence: [quote] }) => ({ quote })),
    }));
    return { heading: "Main events", entries };
}
const ARROWS = {
    direct: "→",
    motivates: "→",
    enables: "→ enables:",
    prevents: "→ prevents:",
};
export function causesSection(graph, most) {
    const labelOf = labelsIn(graph);
    const saliences = new Map(nodesOf(graph, "event").map(({ id, salience }) => [id, salience]));
    const weightOf = ({ source, target }) => (saliences.get(source) ?? 0) + (saliences.get(target) ?? 0);
    const entries = foremost(edgesOf(graph, "cause"), most, weightOf).map(({ source, target, type, evidence }) => ({
        statement: `${labelOf(source)} ${ARROWS[type]} ${labelOf(target)}`,
        quotes: [{ quote: evidence[0] }],
    }));
    return { heading: "Causes", entries };
}
const PARALLELS = {
    simultaneous: "meanwhile",
    echo: "echoed by",
    contrast: "in contrast",
};
export function parallelsSection(graph, most) {
    const labelOf = labelsIn(graph);
    const entries = thinned(edgesOf(graph, "parallel"), most).map(({ source, target, type, evidence }) => ({
        statement: `${labelOf(source)}; ${PARALLELS[type]}: ${labelOf(target)}`,
        quotes: thinned(evidence, 2).map((quote) => ({ quote })),
    }));
    return { heading: "Parallels", entries };
}
/** The latest that are open and the longest that are settled, in the order in which they arise. */
export function tensionsSection(graph, most) {
    const tensions = nodesOf(graph, "tension");
    const open = tensions.filter(({ resolution }) => !resolution);
    const latest = new Set(open.slice(Math.max(0, open.length - Math.floor(most / 2))));
    const weightOf = (tension) => latest.has(tension) ? Number.MAX_SAFE_INTEGER : (tension.resolution?.end ?? 0) - tension.evidence[0].start;
    const entries = foremost(tensions, most, weightOf).map(({ label, type, evidence, resolution }) => ({
        statement: `${label} (${type}; ${resolution ? `settled in ${chapterOf(resolution)}` : "open"})`,
        quotes: [{ quote: evidence[0] }, ...(resolution ? [{ lead: "settled", quote: resolution }] : [])],
    }));
    return { heading: "Tensions", entries };
}
/** Each pair of names once, where it is first revealed. */
export function revealsSection(graph, most) {
    const reveals = nodesOf(graph, "character").flatMap(({ revealed = [] }) => revealed);
    const pairs = Map.groupBy(reveals, ({ name, sameAs }) => [name, sameAs].sort().join("\n"));
    const entries = [...pairs.values()]
        .flatMap((same) => same.slice(0, 1))
        .slice(0, most)
        .map(({ name, sameAs, quote }) => ({ statement: `${name} is ${sameAs}`, quotes: [{ quote }] }));
    return { heading: "Identities revealed", entries };
}
/** The strongest point of each of a few equal parts of a trajectory, and a new emotion where there is one. */
function turningPoints(trajectory, most) {
    const points = [];
    const worth = ({ emotion, valence }) => Math.abs(valence) + Number(emotion !== points.at(-1)?.emotion);
    for (const part of Map.groupBy(trajectory, (_, index) => Math.floor((index * most) / trajectory.length)).values()) {
        points.push(part.reduce((best, one) => (worth(one) >= worth(best) ? one : best)));
    }
    return points;
}
function arcOf({ label, trajectory }, points) {
    const turns = turningPoints(trajectory, points).filter(({ emotion }, index, all) => emotion !== all[index - 1]?.emotion);
    return {
        statement: `${label}: ${turns.map(({ emotion }) => emotion).join(" → ")}`,
        quotes: turns.map(({ emotion, quote }) => ({ lead: emotion, quote })),
    };
}
/** Characters whose feelings change come first. */
export function arcsSection(graph, most, points = 3) {
    const changes = ({ trajectory }) => Number(new Set(trajectory.map(({ emotion }) => emotion)).size > 1);
    const feeling = nodesOf(graph, "character")
        .filter(({ trajectory }) => trajectory.length)
        .sort((a, b) => changes(b) - changes(a));
    return { heading: "Emotional arcs", entries: feeling.slice(0, most).map((character) => arcOf(character, points)) };
}
const LONGEST_WORD = 20;
export function themesSection(graph, most) {
    const entries = nodesOf(graph, "theme")
        .slice(0, most)
        .map(({ label, manifestations, evidence, highlight }) => {
        const inPhrases = manifestations.some((shown) => shown.length > LONGEST_WORD);
        const shown = inPhrases ? manifestations.slice(0, 2).join("; ") : manifestations.slice(0, 4).join(", ");
        return { statement: shown ? `${label} (${shown})` : label, quotes: [{ quote: highlight ?? evidence[0] }] };
    });
    return { heading: "Themes", entries };
}
function describeCharacter({ label, otherNames, mentions, type, roles = [], attributes = [], agency, }) {
    const facts = [
        type !== "person" && type,
        roles.map(inWords).join(", "),
        attributes.slice(0, 5).join(", "),
        agency && `${agency} agency`,
        count(mentions, "mention"),
    ];
    return `${label}${otherNames.length ? ` (also ${listOf(otherNames.slice(0, 4))})` : ""}: ${facts.filter(Boolean).join("; ")}`;
}
export function charactersSection(graph, most) {
    const entries = nodesOf(graph, "character")
        .slice(0, most)
        .map((character) => ({
        statement: describeCharacter(character),
        quotes: [{ quote: character.highlight ?? character.evidence[0] }],
    }));
    return { heading: "Characters", entries };
}
export function placesSection(graph, most) {
    const entries = nodesOf(graph, "place")
        .slice(0, most)
        .map(({ label, mentions, evidence }) => ({
        statement: `${label}: ${count(mentions, "mention")}`,
        quotes: [{ quote: evidence[0] }],
    }));
    return { heading: "Places", entries };
}
const LONGEST_PHRASE = 60;
/** Marks where a quotation is cut from a longer sentence. A short phrase is plainly one. */
function withEllipses(quote) {
    if (quote.text.length <= LONGEST_PHRASE)
        return quote;
    return { ...quote, text: quote.text.replace(/^(?=\p{Ll})/u, "…").replace(/(?<=\p{L})$/u, "…") };
}
/** Plain text; nothing for a section with no entries. */
export function renderSection({ heading, entries }) {
    const lines = entries.flatMap(({ statement, quotes }) => [
        `  ${sentenceCase(statement)}`,
        ...quotes.map(({ lead, quote }) => `    ${lead ? `${lead}: ` : ""}${renderQuote(withEllipses(quote))}`),
    ]);
    return lines.length ? [heading, ...lines].join("\n") : "";
}
