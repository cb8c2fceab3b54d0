// How the character web looks, for the page and the PNG alike. Runs in the page as well as in Node.
import { edgesOf } from "../graph/story-graph.js";
import { clip } from "../wording.js";
/** Dashes tell the kinds apart where colour alone would not. */
export const STROKES = {
    love: { label: "love", colour: "#c9567b", dashes: [] },
    family: { label: "family", colour: "#cf9a32", dashes: [] },
    friend: { label: "goodwill", colour: "#3f9a8c", dashes: [] },
    duty: { label: "service or care", colour: "#6a8fc7", dashes: [] },
    hostile: { label: "hostility", colour: "#c4472f", dashes: [7, 5] },
    identity: { label: "the same person", colour: "#8a63c2", dashes: [2, 4] },
    scenes: { label: "share scenes", colour: "#aaa59a", dashes: [] },
};
const STROKE_OF = {
    spouse: "love",
    betrothed: "love",
    romantic: "love",
    parent: "family",
    sibling: "family",
    relative: "family",
    friend: "friend",
    ally: "friend",
    guardian: "duty",
    mentor: "duty",
    servant: "duty",
    rival: "hostile",
    enemy: "hostile",
    associate: "scenes",
};
export const LINE_HEIGHT = 1.15;
export const LABEL_GAP = 3;
const SMALLEST_RADIUS = 4.5;
const LEADING_SHARE = 0.3;
const ONE_LINE = 13;
const LONGEST_NAME = 32;
const TIES_EACH = 2;
const TIES_A_HEAD = 1.7;
const FEW_TIES = 15;
export function strokeOf({ stages }) {
    const { type = "associate", warmth } = stages.at(-1) ?? {};
    if (warmth === "hostile")
        return "hostile";
    return type === "associate" && warmth === "warm" ? "friend" : STROKE_OF[type];
}
/** A name on one line or, if it is long, on two that are as even as can be. */
export function linesOf(name) {
    const text = clip(name, LONGEST_NAME);
    const offCentre = (index) => Math.abs(index - (text.length - 1) / 2);
    const [cut] = [...text.matchAll(/ /g)].map(({ index }) => index).sort((a, b) => offCentre(a) - offCentre(b));
    return text.length <= ONE_LINE || cut === undefined || cut < 4 ? [text] : [text.slice(0, cut), text.slice(cut + 1)];
}
export const radiusOf = (share, largest) => SMALLEST_RADIUS + (largest - SMALLEST_RADIUS) * Math.sqrt(share);
/** Of ties that come strongest first: each person's first few, then the strongest, stated bonds before the rest. */
export function mainTies(ties) {
    const seen = new Map();
    const main = new Set();
    for (const tie of ties) {
        if (tie.ends.some((end) => (seen.get(end) ?? 0) < TIES_EACH))
            main.add(tie);
        for (const end of tie.ends)
            seen.set(end, (seen.get(end) ?? 0) + 1);
    }
    const room = Math.max(FEW_TIES, TIES_A_HEAD * seen.size, main.size + seen.size / 4);
    const weight = ({ moments, stages }) => moments * (stages.length ? 4 : 1);
    for (const tie of ties.toSorted((a, b) => weight(b) - weight(a)))
        if (main.size < room)
            main.add(tie);
    return main;
}
function discsOf({ people }, web) {
    const most = Math.max(...people.map(({ mentions }) => mentions));
    const largest = Math.max(...web.seats.map(({ radius }) => radius));
    return people.flatMap((person) => {
        const seat = web.seats.find(({ id }) => id === person.seat);
        if (!seat)
            return [];
        const share = person.mentions / most;
        const radius = Math.min(seat.radius, radiusOf(share, largest));
        return { person, seat, radius, lines: linesOf(person.name), leading: share >= LEADING_SHARE };
    });
}
/** The web at one moment. Lines come weakest first, which is the order to draw them in. */
export function drawingOf(moment, web) {
    const discs = discsOf(moment, web);
    const seats = new Map(discs.map(({ person, seat }) => [person.node.id, seat]));
    const endsOf = ({ source, target }) => [seats.get(source), seats.get(target)];
    const seated = moment.ties.filter(({ edge }) => endsOf(edge).every(Boolean));
    const main = mainTies(seated);
    const ties = seated.toReversed().map((tie) => {
        const share = Math.sqrt(tie.moments / (seated[0]?.moments ?? 1));
        const stroke = strokeOf(tie);
        const [width, opacity] = stroke === "scenes" ? [0.6 + 4 * share, 0.3 + 0.35 * share] : [1.2 + 4 * share, 0.85];
        return { id: tie.id, ends: endsOf(tie.edge), stroke, width, opacity, main: main.has(tie) };
    });
    const identities = edgesOf(moment, "identity")
        .filter((edge) => edge.source !== edge.target && endsOf(edge).every(Boolean))
        .map((edge) => ({
        id: identityId(edge),
        ends: endsOf(edge),
        stroke: "identity",
        width: 2.2,
        opacity: 1,
        main: true,
    }));
    return { discs, lines: [...new Map([...ties, ...identities].map((line) => [line.id, line])).values()] };
}
export function identityId({ source, target }) {
    return `identity ${source} ${target}`;
}
/** The strokes that a legend has to explain. */
export function strokesIn(lines) {
    return Object.keys(STROKES).filter((stroke) => lines.some((line) => line.stroke === stroke));
}
