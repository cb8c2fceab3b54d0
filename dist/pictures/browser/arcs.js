import { chart, dot, row, ticks } from "./axis.js";
import { opener, section, svg } from "./dom.js";
import { feelingId } from "./subjects.js";
const MOST_ARCS = 6;
const HEIGHT = 84;
const SWING = 22;
const WORD_ROOM = 52;
function toneOf({ valence }) {
    if (Math.abs(valence) < 0.15)
        return "neutral";
    return valence > 0 ? "positive" : "negative";
}
function arc(person, moment, axis) {
    const points = person.node.trajectory.map((feeling) => ({
        feeling,
        x: axis.x(feeling.quote.start),
        y: HEIGHT / 2 - SWING * feeling.valence,
    }));
    const curve = points.map(({ x, y }, index) => {
        const last = points[index - 1];
        return last ? `C${(last.x + x) / 2} ${last.y} ${(last.x + x) / 2} ${y} ${x} ${y}` : `M${x} ${y}`;
    });
    const free = { above: 0, below: 0 };
    const words = points.map(({ feeling, x, y }) => {
        const side = feeling.valence >= 0 ? "above" : "below";
        const middle = Math.min(axis.width - WORD_ROOM / 2, Math.max(WORD_ROOM / 2, x));
        if (middle < free[side])
            return undefined;
        free[side] = middle + WORD_ROOM;
        return svg("text", { x: middle, y: y + (side === "above" ? -9 : 17), "text-anchor": "middle" }, feeling.emotion);
    });
    const dots = points.map(({ feeling, x, y }) => {
        const label = `${person.name}: ${feeling.emotion}, ${feeling.quote.citation}`;
        return dot(feelingId(person, feeling), label, toneOf(feeling), { x, y, r: 4.5 });
    });
    return chart(axis, moment, HEIGHT, HEIGHT / 2, svg("path", { d: curve.join(""), class: "curve" }), ...words, ...dots);
}
export function arcs(moment, axis) {
    const people = moment.people.filter(({ node }) => node.trajectory.length).slice(0, MOST_ARCS);
    if (!people.length)
        return undefined;
    return section("Emotional arcs", "What each mainly feels as the story goes on: above the line when it is pleasant, below when it is not.", ...people.map((person) => row(opener(person.seat, "link", person.name), arc(person, moment, axis))), row("", ticks(axis, moment)));
}
