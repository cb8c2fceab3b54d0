import { html, svg } from "./dom.js";
const INSET = 10;
const TICK_ROOM = 80;
export function axisOf({ chapters }, width) {
    const [start, end] = [chapters[0]?.start ?? 0, chapters.at(-1)?.end ?? 1];
    const x = (position) => INSET + (width - 2 * INSET) * Math.min(1, Math.max(0, (position - start) / (end - start)));
    return { width, x, chapters };
}
/** A chart on the axis, with a line at `level` that is solid as far as the slider. */
export function chart(axis, { stop }, height, level, ...marks) {
    const rule = (end, look) => svg("path", { d: `M${INSET} ${level}H${end}`, class: look });
    const rules = [rule(axis.width - INSET, "rule unread"), rule(axis.x(stop.position), "rule")];
    return svg("svg", { width: axis.width, height }, ...rules, ...marks);
}
/** A dot that opens `subject`, with room around it for a finger. */
export function dot(subject, label, look, at) {
    const { x: cx, y: cy, r } = at;
    return svg("g", { class: `dot ${look}`, "data-subject": subject, role: "button", tabindex: 0, "aria-label": label }, svg("title", {}, label), svg("circle", { cx, cy, r: r + 6, class: "reach" }), svg("circle", { cx, cy, r }));
}
export function ticks(axis, { stop }) {
    let free = 0;
    const labels = axis.chapters.slice(0, stop.chapter + 1).flatMap(({ start, label }) => {
        const [x, room] = [axis.x(start), 7 * label.length];
        if (x < free || x + room > axis.width)
            return [];
        free = x + Math.max(TICK_ROOM, room + 12);
        return [svg("path", { d: `M${x} 0v14`, class: "rule" }), svg("text", { x: x + 4, y: 13 }, label)];
    });
    return svg("svg", { width: axis.width, height: 18, class: "ticks", "aria-hidden": "true" }, ...labels);
}
export function row(label, drawn) {
    return html("div", { class: "row" }, html("div", {}, label), drawn);
}
