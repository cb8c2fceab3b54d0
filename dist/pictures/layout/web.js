import { edgesOf } from "../../graph/story-graph.js";
import { LABEL_GAP, LINE_HEIGHT, linesOf, mainTies, radiusOf } from "../drawing.js";
import { momentAt } from "../moment.js";
import { textWidth } from "./measure.js";
import { settle } from "./settle.js";
import { spread } from "./spread.js";
export const WIDE = { width: 940, height: 620, most: 32, radius: 24, least: { width: 0.62, height: 0.56 } };
export const NARROW = { width: 370, height: 540, most: 15, radius: 18, least: { width: 1, height: 0.6 } };
const SMALLEST_FONT = 12;
const LARGEST_FONT = 15;
const MARGIN = 45;
const FULL_CAST = 22;
/** Those who matter at the horizon, and those who matter as much in an earlier edition. In a crowd, only the tied. */
function sittersOf(story, moments, most) {
    const standings = moments.flatMap(({ people, ties, latest }) => {
        const top = Math.max(...people.map(({ mentions }) => mentions));
        const remaining = new Set(moments.at(-1)?.people.map(({ seat }) => seat));
        const tied = new Set(ties.flatMap(({ ends }) => ends));
        return people
            .filter((person) => people.length <= most || tied.size < most / 2 || tied.has(person))
            .map(({ seat, mentions }) => ({ seat, share: mentions / top, mentions }))
            .filter(({ seat }) => latest || !remaining.has(seat));
    });
    const namesOf = (seat) => story.editions.flatMap(({ seats, names }) => Object.entries(names)
        .filter(([id]) => seats[id] === seat)
        // A lesser name is shown only while no better one has been given.
        .flatMap(([, dated]) => dated.filter(({ from }, index) => dated.slice(0, index).every((one) => one.from > from)))
        .map(({ name }) => name));
    const ranked = standings.sort((a, b) => b.mentions - a.mentions);
    return [...Map.groupBy(ranked, ({ seat }) => seat)].slice(0, most).map(([id, theirs]) => ({
        id,
        share: Math.max(...theirs.map(({ share }) => share)),
        names: namesOf(id),
    }));
}
function linksOf(sitters, moments) {
    const indexOf = (seat) => sitters.findIndex(({ id }) => id === seat);
    const links = moments.flatMap((moment) => {
        const seated = moment.ties.filter(({ ends }) => ends.every(({ seat }) => indexOf(seat) >= 0));
        const seatOf = (id) => indexOf(moment.people.find(({ node }) => node.id === id)?.seat);
        const ties = [...mainTies(seated)].map(({ edge, moments: shared }) => ({
            edge,
            weight: shared / (seated[0]?.moments ?? 1),
        }));
        return [...ties, ...edgesOf(moment, "identity").map((edge) => ({ edge, weight: 0.3 }))]
            .map(({ edge, weight }) => ({ a: seatOf(edge.source), b: seatOf(edge.target), weight }))
            .filter(({ a, b }) => a >= 0 && b >= 0 && a !== b);
    });
    return [...new Map(links.map((link) => [[link.a, link.b].sort().join(), link])).values()];
}
function claimOf({ names }, radius, fontSize, wish) {
    const labels = names.map(linesOf);
    const width = Math.max(2 * radius, ...labels.flat().map((line) => textWidth(line, fontSize)));
    const height = fontSize * LINE_HEIGHT * Math.max(...labels.map((lines) => lines.length));
    return { wish, halfWidth: width / 2, above: radius, below: radius + LABEL_GAP + height };
}
/** One seat for each of the main people, for the whole story: no label touches another, wherever the slider is. */
export function webOf(story, frame) {
    const ends = story.editions.map(({ until }) => story.stops.findIndex(({ position }) => position === until));
    const moments = ends.map((index) => momentAt(story, index));
    const sitters = sittersOf(story, moments, frame.most);
    const links = linksOf(sitters, moments);
    const fill = Math.min(1, Math.sqrt(sitters.length / Math.min(FULL_CAST, frame.most)));
    const width = Math.round(frame.width * Math.max(fill, frame.least.width));
    const height = Math.round(frame.height * Math.max(fill, frame.least.height));
    const wishes = spread(sitters.length, links)
        .map(({ x, y }) => (width > height ? { x, y } : { x: y, y: x }))
        .map(({ x, y }) => ({ x: MARGIN + x * (width - 2 * MARGIN), y: MARGIN / 2 + y * (height - 1.5 * MARGIN) }));
    const sized = sitters.map((sitter, index) => {
        const radius = Math.round(radiusOf(sitter.share, frame.radius));
        const fontSize = Math.round(SMALLEST_FONT + (LARGEST_FONT - SMALLEST_FONT) * sitter.share ** 0.7);
        return { id: sitter.id, radius, fontSize, claim: claimOf(sitter, radius, fontSize, wishes[index]) };
    });
    const places = settle(sized.map(({ claim }) => claim), links, { width, height });
    const seats = sized.flatMap(({ claim: _claim, ...seat }, index) => places[index] ? { ...seat, ...places[index] } : []);
    return { width, height, seats };
}
