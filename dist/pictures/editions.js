import { nodesOf } from "../graph/story-graph.js";
import { datedNames } from "./names.js";
import { stopsOf } from "./stops.js";
const MOST_CHARACTERS = 60;
const MOST_UNMASKINGS = 6;
const DRAWN_EDGES = new Set(["relationship", "identity", "cause", "parallel"]);
/** What a page shows of a graph: the main cast, and of places only those where something happens. */
function shownOf(graph) {
    const main = new Set(nodesOf(graph, "character").slice(0, MOST_CHARACTERS));
    const settings = new Set(nodesOf(graph, "event").map(({ place }) => place));
    const isShown = (node) => node.kind === "character" ? main.has(node) : node.kind !== "place" || settings.has(node.id);
    const nodes = graph.nodes.filter(isShown);
    const ids = new Set(nodes.map(({ id }) => id));
    const edges = graph.edges.filter((edge) => DRAWN_EDGES.has(edge.kind) && ids.has(edge.source) && ids.has(edge.target));
    return { nodes, edges };
}
/** Each takes the seat of the person they will turn out to be, unless someone more important has it. */
function seatsOf(characters, final) {
    const taken = new Set();
    const entries = characters.map(({ id, label }) => {
        const later = final.find((other) => other.id === id) ?? final.find((other) => other.otherNames.includes(label));
        const seat = [later?.id ?? id, id].find((wanted) => !taken.has(wanted)) ?? `${id} before`;
        taken.add(seat);
        // A seat is never taken for the id of whoever bears the later name meanwhile.
        return [id, `seat ${seat}`];
    });
    return Object.fromEntries(entries);
}
function editionOf(history, graph, until, final) {
    const shown = shownOf(graph);
    const characters = nodesOf(shown, "character");
    const past = { ...history, stops: history.stops.filter(({ position }) => position <= until) };
    const dated = characters.map((character) => ({ id: character.id, ...datedNames(past, character) }));
    const names = Object.fromEntries(dated.map((one) => [one.id, one.names]));
    return {
        edition: { until, ...shown, names, seats: seatsOf(characters, nodesOf(final, "character")) },
        unmaskings: dated.flatMap(({ unmaskings }) => unmaskings),
    };
}
function remembering(castAt) {
    const casts = new Map();
    return (position) => {
        const cast = casts.get(position) ?? castAt(position);
        casts.set(position, cast);
        return cast;
    };
}
/** The story for a slider to run through. */
export function storyOf({ book, horizon, identities, graphAt, castAt }) {
    const graph = graphAt(horizon);
    const { analyser, notice, chapters } = graph;
    const stops = stopsOf(book, chapters, horizon);
    const revealed = identities.filter(({ quote }) => quote.end <= horizon);
    const history = { text: book.text.slice(0, horizon), stops, identities: revealed, castAt: remembering(castAt) };
    const { edition, unmaskings } = editionOf(history, graph, horizon, graph);
    const weightiest = new Set(unmaskings.sort((a, b) => b.weight - a.weight).map(({ before }) => before));
    const earlier = [...weightiest]
        .slice(0, MOST_UNMASKINGS)
        .sort((a, b) => a - b)
        .map((until) => editionOf(history, graphAt(until), until, graph).edition);
    return { analyser, notice, chapters, stops, editions: [...earlier, edition] };
}
/** The story as it stands at the horizon, for a picture that does not move. */
export function stillOf(graph, horizon) {
    const { analyser, notice, chapters } = graph;
    const shown = shownOf(graph);
    const characters = nodesOf(shown, "character");
    const names = Object.fromEntries(characters.map(({ id, label }) => [id, [{ name: label, from: 0 }]]));
    const editions = [{ until: horizon, ...shown, names, seats: seatsOf(characters, characters) }];
    return {
        analyser,
        notice,
        chapters,
        stops: [{ position: horizon, label: "", chapter: chapters.length - 1 }],
        editions,
    };
}
