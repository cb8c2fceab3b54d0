import { edgesOf, nodesOf } from "../../graph/story-graph.js";
import { count } from "../../wording.js";
import { isRead } from "../moment.js";
import { chart, dot, ticks } from "./axis.js";
import { capitalised, folded, html, opener, section, svg } from "./dom.js";
import { chapterOf, linkId } from "./subjects.js";
const MOST_LISTED = 16;
const HEIGHT = 124;
const LEVEL = 76;
const LANES = [0, 16, 32, -16, -32];
const DOT_ROOM = 15;
const ARROW_ROOM = 26;
/** Where it is told; but a cause told in the same breath as its effect goes a little before, to leave the arrow room. */
function xOf({ id, evidence }, moment, axis) {
    const own = axis.x(evidence[0].start);
    const effects = edgesOf(moment, "cause").filter(({ source }) => source === id);
    const near = moment.nodes
        .filter((node) => effects.some(({ target }) => target === node.id))
        .map((effect) => axis.x(effect.evidence[0].start))
        .filter((x) => Math.abs(x - own) < ARROW_ROOM);
    return Math.max(0, Math.min(own, ...near.map((x) => x - ARROW_ROOM)));
}
/** Events that are told close together step aside into the next free lane. */
function placesOf(moment, events, axis) {
    const lastInLane = LANES.map(() => Number.NEGATIVE_INFINITY);
    const inOrder = events.map((event) => ({ id: event.id, x: xOf(event, moment, axis) })).sort((a, b) => a.x - b.x);
    return new Map(inOrder.map(({ id, x }) => {
        const free = lastInLane.findIndex((last) => x - last >= DOT_ROOM);
        const lane = free < 0 ? lastInLane.indexOf(Math.min(...lastInLane)) : free;
        lastInLane[lane] = x;
        return [id, { x, y: LEVEL + (LANES[lane] ?? 0) }];
    }));
}
function bow(from, to, look, subject) {
    const top = Math.max(0, Math.min(from.y, to.y) - 30 - Math.abs(to.x - from.x) / 6);
    const d = `M${from.x} ${from.y - 7}C${from.x} ${top} ${to.x} ${top} ${to.x} ${to.y - 9}`;
    const head = look === "cause" && svg("path", { d: `M${to.x - 4} ${to.y - 15}l4 6l4 -6` });
    return svg("g", { class: `bow ${look}`, "data-subject": subject }, svg("path", { d, class: "reach" }), svg("path", { d }), head);
}
function strip(moment, events, axis) {
    const places = placesOf(moment, events, axis);
    const bows = [...edgesOf(moment, "parallel"), ...edgesOf(moment, "cause")].flatMap((edge) => {
        const [from, to] = [places.get(edge.source), places.get(edge.target)];
        return from && to ? bow(from, to, edge.kind, linkId(edge)) : [];
    });
    const dots = events.map(({ id, label, tone, salience }) => {
        const mark = dot(id, label, tone, { ...places.get(id), r: 3.5 + 4 * salience });
        // The list below is the keyboard's way to the same events.
        mark.setAttribute("tabindex", "-1");
        return mark;
    });
    return chart(axis, moment, HEIGHT, LEVEL, ...bows, ...dots);
}
function entry(moment, { id, label, tone, evidence }) {
    const causes = edgesOf(moment, "cause")
        .filter(({ target }) => target === id)
        .map(({ source, type }) => {
        const cause = moment.nodes.find((node) => node.id === source)?.label;
        return html("small", {}, `${type === "prevents" ? "prevented by" : "because"}: ${cause}`);
    });
    const words = html("span", {}, capitalised(label), ...causes);
    return html("li", {}, opener(id, `entry ${tone}`, html("cite", {}, chapterOf(evidence[0])), html("i"), words));
}
export function timeline(moment, axis) {
    const events = nodesOf(moment, "event");
    if (!events.length)
        return undefined;
    // A clause that is there only as a cause is listed under its effect.
    const effects = new Set(edgesOf(moment, "cause").map(({ target }) => target));
    const told = events.filter(({ id, salience }) => salience > 0 || effects.has(id));
    const main = new Set(told.toSorted((a, b) => b.salience - a.salience).slice(0, MOST_LISTED));
    const list = (listed) => html("ol", { class: "entries" }, ...listed.map((event) => entry(moment, event)));
    const rest = told.filter((event) => !main.has(event));
    return section("Timeline", "Events in the order of telling: green for good turns, red for bad. An arrow runs from a cause to what follows from it.", strip(moment, events, axis), ticks(axis, moment), list(told.filter((event) => main.has(event))), rest.length > 0 && folded("events", count(rest.length, "lesser event"), list(rest)));
}
export function tensions(moment) {
    const item = ({ id, label, evidence, resolution }) => {
        const resolved = resolution && isRead(resolution, moment.stop);
        const words = html("span", {}, capitalised(label), html("small", {}, resolved ? `resolved in ${chapterOf(resolution)}` : "open"));
        const look = `entry ${resolved ? "neutral" : "mixed"}`;
        return html("li", {}, opener(id, look, html("cite", {}, chapterOf(evidence[0])), html("i"), words));
    };
    const items = nodesOf(moment, "tension").map(item);
    if (!items.length)
        return undefined;
    return section("Tensions", "What is at stake, from where it is first raised.", html("ol", { class: "entries" }, ...items));
}
