import { nodesOf } from "../../graph/story-graph.js";
import { chart, row, ticks } from "./axis.js";
import { capitalised, opener, section, svg } from "./dom.js";
const HEIGHT = 30;
function bars({ id, mentionsByChapter }, moment, axis) {
    const read = axis.chapters.filter(({ end }) => end <= moment.stop.position);
    const densities = read.map(({ start, end }, index) => (mentionsByChapter[index] ?? 0) / Math.max(1, end - start));
    const densest = Math.max(Number.MIN_VALUE, ...densities);
    const marks = read.map(({ start, end }, index) => {
        const height = ((HEIGHT - 8) * (densities[index] ?? 0)) / densest;
        const width = Math.max(1, axis.x(end) - axis.x(start) - 1);
        return svg("rect", { x: axis.x(start), y: HEIGHT - 2 - height, width, height, class: "bar", "data-subject": id });
    });
    return chart(axis, moment, HEIGHT, HEIGHT - 2, ...marks);
}
export function themes(moment, axis) {
    const known = nodesOf(moment, "theme");
    if (!known.length)
        return undefined;
    return section("Themes", "How much each chapter dwells on them.", ...known.map((theme) => row(opener(theme.id, "link", capitalised(theme.label)), bars(theme, moment, axis))), row("", ticks(axis, moment)));
}
