import { edgesOf, nodesOf, } from "../../graph/story-graph.js";
import { weightedMean } from "../numbers.js";
import { figuresOf } from "./characters.js";
import { tallyOf } from "./tally.js";
const STRETCHES = ["the opening", "the early part", "the middle", "the late part", "the ending"];
const FEWEST_FOR_A_SHAPE = 2;
const LEAST_TURN = 0.25;
/** A place counts towards the stretches around it as well, so that a small shift changes little. */
const nearness = (place, stretch) => Math.exp(-((place * STRETCHES.length - stretch - 0.5) ** 2));
function turnsOf(trajectory) {
    return trajectory.slice(1).map(({ valence, quote }, at) => {
        const change = valence - (trajectory[at]?.valence ?? 0);
        if (Math.abs(change) < LEAST_TURN)
            return { key: "a steady mood", weight: 1, quote };
        return { key: change > 0 ? "a turn for the better" : "a turn for the worse", weight: 1, quote };
    });
}
function feelingTraits(figures, placeOf) {
    const felt = figures.flatMap(({ node, prominence }) => node.trajectory.map((feeling) => ({ ...feeling, weight: prominence })));
    const moodIn = (stretch) => weightedMean(felt.map(({ valence, weight, quote }) => [valence, weight * nearness(placeOf(quote), stretch)])) ?? 0;
    return {
        moods: felt.length < FEWEST_FOR_A_SHAPE ? [] : STRETCHES.map((_, stretch) => moodIn(stretch)),
        emotions: tallyOf(felt.map(({ emotion, weight, quote }) => ({ key: emotion, weight, quote }))),
        turns: tallyOf(figures.flatMap(({ node, prominence }) => turnsOf(node.trajectory).map((turn) => ({ ...turn, weight: prominence })))),
    };
}
function eventTraits(events, placeOf) {
    const by = (keysOf) => tallyOf(events.flatMap((event) => keysOf(event).map((key) => ({ key, weight: event.salience, quote: event.evidence[0] }))));
    const spread = events.flatMap(({ salience, evidence: [quote] }) => STRETCHES.map((name, stretch) => ({
        key: `events in ${name}`,
        weight: salience * nearness(placeOf(quote), stretch),
        quote,
    })));
    return {
        beats: by(({ narrativeFunction: beat, type }) => (beat ? [beat, `${type} as ${beat}`] : [])),
        stretches: tallyOf(events.length < FEWEST_FOR_A_SHAPE ? [] : spread),
        eventTypes: by(({ type }) => (type === "other" ? [] : [type])),
        tones: by(({ tone }) => [`${tone} events`]),
    };
}
function courseOf({ evolution }) {
    const states = evolution.map(({ type, warmth = "neutral" }) => (type === "associate" ? warmth : type));
    if (!states.length)
        return undefined;
    return states[0] === states.at(-1) ? "a tie that lasts" : `from ${states[0]} to ${states.at(-1)}`;
}
function tieTraits(graph) {
    const ranks = nodesOf(graph, "character").map(({ id }) => id);
    const by = (keyOf) => tallyOf(edgesOf(graph, "relationship").map((tie) => ({
        key: keyOf(tie),
        weight: tie.strength,
        quote: tie.evolution.at(-1)?.quote ?? tie.evidence[0],
    })));
    const powerOf = ({ power, source, target }) => {
        if (power === undefined || power === "equal")
            return power && "equals";
        const leading = ranks.indexOf(source) < ranks.indexOf(target) ? "source" : "target";
        return `the ${power === leading ? "leading" : "lesser"} character has the upper hand`;
    };
    return {
        tieTypes: by(({ type }) => (type === "associate" ? undefined : type)),
        tieCourses: by(courseOf),
        powers: by(powerOf),
    };
}
const known = new WeakMap();
function readTraits(graph) {
    const [start, end] = [graph.chapters[0]?.start ?? 0, graph.chapters.at(-1)?.end ?? 1];
    const placeOf = (quote) => ((quote.start + quote.end) / 2 - start) / (end - start);
    const figures = figuresOf(graph);
    const themes = nodesOf(graph, "theme").map((theme) => ({
        ...theme,
        weight: theme.strength,
        quote: theme.highlight ?? theme.evidence[0],
    }));
    const causes = edgesOf(graph, "cause").map((cause) => ({ ...cause, weight: 1, quote: cause.evidence[0] }));
    return {
        figures,
        placeOf,
        themes: tallyOf(themes.map((theme) => ({ ...theme, key: theme.label.toLowerCase() }))),
        abstractions: tallyOf(themes.map((theme) => ({ ...theme, key: `${theme.abstraction} themes` }))),
        causeTypes: tallyOf(causes.map((cause) => ({
            ...cause,
            key: cause.type === "direct" ? "a direct cause" : `one event ${cause.type} another`,
        }))),
        causeStrengths: tallyOf(causes.map((cause) => ({ ...cause, key: `a cause of ${cause.strength} strength` }))),
        causeGaps: tallyOf(causes.map((cause) => ({
            ...cause,
            key: cause.gap === "immediate" ? "an immediate effect" : `an effect after a ${cause.gap} time`,
        }))),
        ...feelingTraits(figures, placeOf),
        ...eventTraits(nodesOf(graph, "event").filter(({ salience }) => salience > 0), placeOf),
        ...tieTraits(graph),
    };
}
export function traitsOf(graph) {
    const traits = known.get(graph) ?? readTraits(graph);
    known.set(graph, traits);
    return traits;
}
