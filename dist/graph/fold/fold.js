import { kinOf, statedBonds } from "./bonds.js";
import { withCourtships } from "./courtship.js";
import { deedsOf } from "./deeds.js";
import { encountersOf } from "./encounters.js";
import { episodesOf } from "./episodes.js";
import { eventsOf, placeId } from "./events.js";
import { trajectoriesOf } from "./feelings.js";
import { momentsOf } from "./moments.js";
import { countByChapter, quoteAround } from "./reading.js";
import { turningsOf } from "./stages.js";
import { tellingsOf } from "./tellings.js";
import { themesOf } from "./themes.js";
import { tiesOf } from "./ties.js";
function characterNode(reading, person, trajectory = []) {
    const { id, name, names, mentions, narrator, type } = person;
    const [first] = mentions;
    if (!first)
        return [];
    return [
        {
            id,
            kind: "character",
            label: name,
            otherNames: names.filter((other) => other !== name),
            mentions: mentions.length,
            mentionsByChapter: countByChapter(reading, mentions.map(({ start }) => start)),
            trajectory,
            ...(type && { type }),
            ...(narrator && { roles: ["narrator"] }),
            evidence: [quoteAround(reading, first)],
        },
    ];
}
function placeNodes(reading) {
    return reading.cast.places.flatMap(({ id, name, mentions }) => mentions[0]
        ? {
            id: placeId(id),
            kind: "place",
            label: name,
            mentions: mentions.length,
            evidence: [quoteAround(reading, mentions[0])],
        }
        : []);
}
/** Only who and where, and who is with whom: all that can be told without reading the language. */
export function foldNames(reading) {
    const characters = reading.people.flatMap((person) => characterNode(reading, person));
    const edges = tiesOf(reading, momentsOf(reading), new Map());
    return { analyser: "built-in", chapters: reading.chapters, nodes: [...characters, ...placeNodes(reading)], edges };
}
/** Puts the parts together. Each takes a reading and gives plain nodes or edges, so another analyser can use any of them. */
export function foldGraph(reading) {
    const bonds = statedBonds(reading);
    const kin = kinOf(bonds);
    const tellings = withCourtships(reading, tellingsOf(reading, kin));
    const episodes = episodesOf(reading, [...tellings, ...deedsOf(reading, tellings), ...encountersOf(reading, bonds)]);
    const events = eventsOf(reading, episodes);
    const trajectories = trajectoriesOf(reading, kin);
    const characters = reading.people.flatMap((person) => characterNode(reading, person, trajectories.get(person)));
    const ties = tiesOf(reading, momentsOf(reading), turningsOf(reading, bonds, episodes, kin));
    return {
        analyser: "built-in",
        chapters: reading.chapters,
        nodes: [...characters, ...placeNodes(reading), ...events.nodes, ...themesOf(reading)],
        edges: [...ties, ...events.edges],
    };
}
