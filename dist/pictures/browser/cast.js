import { count } from "../../wording.js";
import { STROKES, strokesIn } from "../drawing.js";
import { folded, html, opener, svg } from "./dom.js";
export function swatch(stroke) {
    const { colour, dashes } = STROKES[stroke];
    const line = { d: "M0 4h19", stroke: colour, "stroke-width": 3, "stroke-dasharray": dashes.join(" ") || "none" };
    return svg("svg", { width: 19, height: 8, class: "swatch", "aria-hidden": "true" }, svg("path", line));
}
/** What goes under the web: its legend, and everyone as a button, which is the keyboard's way into it. */
export function castList({ people }, lines) {
    if (!people.length)
        return [html("p", { class: "hint" }, "No characters have been found so far.")];
    const legend = strokesIn(lines.filter(({ main }) => main)).map((stroke) => html("li", {}, swatch(stroke), STROKES[stroke].label));
    const chips = people.map(({ seat, name }) => opener(seat, "chip", name));
    return [
        html("ul", { class: "legend" }, ...legend),
        folded("cast", `${count(people.length, "main character")} by name`, html("div", { class: "chips" }, ...chips)),
    ];
}
