import { edgesOf, nodesOf } from "../graph/story-graph.js";
import { clip } from "../wording.js";
import { context, quoted } from "./page.js";
import { MAJOR_FOLDER } from "./pages/characters.js";
import { chapterPageAt, heaviest } from "./pages/draft.js";
import { eventsOf, eventWords, peaksOf } from "./pages/subjects.js";
const MOST = { people: 14, plainTies: 8, chaptersOfATheme: 5, events: 40, inARow: 4, quote: 150 };
const NAME = { width: 240, height: 70 };
const TEXT = { width: 400, height: 220 };
const GAP = 80;
const [RED, YELLOW, GREEN, CYAN, PURPLE] = ["1", "3", "4", "5", "6"];
const TONES = { positive: GREEN, negative: RED, mixed: YELLOW, neutral: undefined };
const WARMTHS = { warm: GREEN, hostile: RED, neutral: undefined };
function card(id, text, box, color) {
    return { id, type: "text", text, ...box, x: Math.round(box.x), y: Math.round(box.y), color };
}
function arrow(from, to, look = {}) {
    const [across, down] = [to.x - from.x, to.y - from.y];
    const sides = Math.abs(across) > Math.abs(down) ? ["right", "left"] : ["bottom", "top"];
    const [fromSide = "right", toSide = "left"] = (Math.abs(across) > Math.abs(down) ? across : down) > 0 ? sides : sides.reverse();
    return { id: `${from.id}>${to.id}`, fromNode: from.id, fromSide, toNode: to.id, toSide, ...look };
}
/** Joins rows of people end to end, tie by tie, so that few lines cross the ring. Labelled ties choose first. */
function seating(ids, ties) {
    let rows = ids.map((id) => [id]);
    const rowEndingIn = (id) => rows.find((row) => row[0] === id || row.at(-1) === id);
    const isPlain = ({ type }) => Number(type === "associate");
    for (const { source, target } of ties.toSorted((a, b) => isPlain(a) - isPlain(b))) {
        const [left, right] = [rowEndingIn(source), rowEndingIn(target)];
        if (!left || !right || left === right)
            continue;
        const joined = [
            ...(left[0] === source ? left.toReversed() : left),
            ...(right[0] === target ? right : right.toReversed()),
        ];
        rows = [...rows.filter((row) => row !== left && row !== right), joined];
    }
    return rows.flat();
}
/** The first person in the middle and the others on a ring, each beside those they are tied to. */
function characterWeb({ graph, pages }) {
    const ids = nodesOf(graph, "character")
        .map(({ id }) => id)
        .filter((id) => pages.has(id))
        .slice(0, MOST.people);
    const ties = edgesOf(graph, "relationship").filter(({ source, target }) => ids.includes(source) && ids.includes(target));
    const strongestOfEach = ids.map((id) => ties.find(({ source, target }) => source === id || target === id));
    const drawn = ties.filter((tie, rank) => tie.type !== "associate" || rank < MOST.plainTies || strongestOfEach.includes(tie));
    const ring = seating(ids.slice(1), drawn);
    // Neighbours are further apart than a card's diagonal, so no two can touch.
    const apart = Math.hypot(NAME.width, NAME.height) + GAP;
    const radius = Math.max(1.5 * apart, apart / (2 * Math.sin(Math.PI / Math.max(2, ring.length))));
    const cards = new Map(ids.map((id, rank) => {
        const page = pages.get(id);
        const [angle, reach] = [(2 * Math.PI * ring.indexOf(id)) / (ring.length || 1), rank ? radius : 0];
        const box = { x: reach * Math.cos(angle), y: reach * Math.sin(angle), ...NAME };
        return [
            id,
            card(page.subject.key, page.link(), box, rank ? (page.subject.folder === MAJOR_FOLDER ? CYAN : undefined) : PURPLE),
        ];
    }));
    const edges = drawn.map(({ source, target, type, label, warmth = "neutral" }) => arrow(cards.get(source), cards.get(target), {
        toEnd: "none",
        label: type === "associate" ? undefined : clip(label, 30),
        color: WARMTHS[warmth],
    }));
    return { nodes: [...cards.values()], edges };
}
/** A row for each theme, through the chapters where it shows most. */
function themeMap(draft) {
    const rows = nodesOf(draft.graph, "theme").map((node, row) => {
        const page = draft.pages.get(node.id);
        const { text, citation } = node.highlight ?? node.evidence[0];
        const y = row * (TEXT.height + GAP / 2);
        const words = `**${page.link()}**\n\n${quoted({ text: clip(text, MOST.quote) })} ${context(citation)}`;
        const chapters = peaksOf(draft, node, MOST.chaptersOfATheme).map((peak, column) => {
            const place = { x: TEXT.width + GAP + column * (NAME.width + GAP), y: y + (TEXT.height - NAME.height) / 2 };
            return card(`${page.subject.key}/${peak.page.subject.key}`, `${peak.page.link()} ×${peak.mentions}`, {
                ...place,
                ...NAME,
            });
        });
        return [card(page.subject.key, words, { x: 0, y, ...TEXT }, PURPLE), ...chapters];
    });
    return { nodes: rows.flat(), edges: rows.flatMap(chained) };
}
const chained = (cards) => cards.slice(1).map((next, at) => arrow(cards[at], next));
/** The events in the order of telling, in rows that turn at each end. */
function timeline(draft) {
    const nodes = heaviest(eventsOf(draft), MOST.events, ({ salience }) => salience).map((event, at) => {
        const [row, step] = [Math.floor(at / MOST.inARow), at % MOST.inARow];
        const column = row % 2 ? MOST.inARow - 1 - step : step;
        const { text, start, citation } = event.evidence[0];
        const chapter = chapterPageAt(draft, start)?.page.link(citation);
        const words = `**${eventWords(draft, event)}**\n\n${quoted({ text: clip(text, MOST.quote) })} ${chapter ?? context(citation)}`;
        const box = { x: column * (TEXT.width + GAP), y: row * (TEXT.height + GAP), ...TEXT };
        return card(`event:${at + 1}`, words, box, TONES[event.tone]);
    });
    return { nodes, edges: chained(nodes) };
}
/** By name. One that would have fewer than two cards is left out. */
export function canvasesOf(draft) {
    const all = { "Character web": characterWeb(draft), Themes: themeMap(draft), Timeline: timeline(draft) };
    return new Map(Object.entries(all).filter(([, { nodes }]) => nodes.length > 1));
}
