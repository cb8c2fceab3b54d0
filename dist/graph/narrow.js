import { fold } from "../book/words.js";
import { NarrativeError } from "../errors.js";
import { clip, listOf } from "../wording.js";
import { nodesOf } from "./story-graph.js";
const plain = (name) => fold(name)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
/** By id or by a whole name; else the most important character who has those words in a name. */
export function findCharacter(graph, name) {
    const characters = nodesOf(graph, "character");
    const wanted = plain(name);
    const namesOf = ({ label, otherNames }) => [label, ...otherNames].map(plain);
    const found = characters.find((character) => character.id === name || namesOf(character).includes(wanted)) ??
        characters.find((character) => namesOf(character).some((known) => ` ${known} `.includes(` ${wanted} `)));
    if (found)
        return found;
    const known = characters.slice(0, 5).map(({ label }) => label);
    throw new NarrativeError("not_found", `No one called "${clip(name, 60)}" has appeared so far.`, known.length ? `Try ${listOf(known, "or")}, or see "characters".` : 'Leave "character" out.');
}
function keeping(graph, edges, wanted) {
    const ends = new Set(edges.flatMap(({ source, target }) => [source, target]));
    return { ...graph, nodes: graph.nodes.filter((node) => wanted(node) || ends.has(node.id)), edges };
}
/** A character with their ties and their events, and whatever those touch. */
export function aroundCharacter(graph, { id }) {
    const theirs = graph.edges.filter(({ source, kind }) => source === id && kind === "participation");
    const centres = new Set([id, ...theirs.map(({ target }) => target)]);
    const edges = graph.edges.filter(({ source, target }) => centres.has(source) || centres.has(target));
    return keeping(graph, edges, (node) => node.id === id);
}
const EDGES = {
    character: [],
    place: [],
    relationship: ["relationship", "identity"],
    event: ["participation", "location"],
    cause: ["cause", "parallel"],
    tension: [],
    emotion: [],
    theme: ["manifestation"],
};
/** One part of a graph, with the nodes at the ends of its edges. */
export function onlyPart(graph, part) {
    const tensions = new Set(nodesOf(graph, "tension").map(({ id }) => id));
    const edges = graph.edges.filter(({ kind, target }) => tensions.has(target) ? part === "tension" : EDGES[part].includes(kind));
    return keeping(graph, edges, (node) => part === "emotion" ? node.kind === "character" && node.trajectory.length > 0 : node.kind === part);
}
