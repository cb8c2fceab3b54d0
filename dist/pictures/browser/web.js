import { LABEL_GAP, LINE_HEIGHT, STROKES } from "../drawing.js";
const LARGEST_ZOOM = 1.2;
const LEAST_HEIGHT = 520;
/** What the title, the slider and the legend take of the first screen. */
const SURROUNDINGS = 235;
function styleOf(container) {
    const page = getComputedStyle(container);
    const colour = (name) => page.getPropertyValue(`--${name}`).trim();
    const node = {
        width: "data(size)",
        height: "data(size)",
        label: "data(label)",
        color: colour("ink"),
        "background-color": colour("disc"),
        "border-width": 2,
        "border-color": colour("paper"),
        "font-family": page.fontFamily,
        "font-size": "data(fontSize)",
        "line-height": LINE_HEIGHT,
        "text-wrap": "wrap",
        "text-valign": "bottom",
        "text-margin-y": LABEL_GAP,
        "text-background-color": colour("paper"),
        "text-background-opacity": 0.85,
        "text-background-padding": "1.5px",
        "text-background-shape": "roundrectangle",
        "text-events": "yes",
    };
    const edges = Object.entries(STROKES).map(([stroke, { colour: line, dashes }]) => ({
        selector: `edge.${stroke}`,
        style: { "line-color": line, ...(dashes.length > 0 && { "line-style": "dashed", "line-dash-pattern": dashes }) },
    }));
    return [
        { selector: "node", style: node },
        { selector: "node.leading", style: { "background-color": colour("accent") } },
        {
            selector: "edge",
            style: {
                width: "data(width)",
                "curve-style": "straight",
                opacity: (edge) => edge.data("opacity"),
            },
        },
        ...edges,
        {
            selector: "node.chosen",
            style: {
                "underlay-color": colour("accent"),
                "underlay-opacity": 0.2,
                "underlay-padding": 4,
                "underlay-shape": "ellipse",
            },
        },
        { selector: "node.faded", style: { opacity: 0.35 } },
        { selector: "edge.faded", style: { opacity: 0.08 } },
        { selector: ":active", style: { "overlay-opacity": 0 } },
    ];
}
function elementsOf(discs, lines, subject) {
    const chosen = discs.find(({ person }) => person.node.id === subject || person.seat === subject)?.seat;
    const lit = lines.filter(({ id, ends }) => id === subject || (chosen && ends.includes(chosen)));
    const near = new Set([chosen, ...lit.flatMap(({ ends }) => ends)].filter(Boolean));
    const fading = (isLit) => (near.size && !isLit ? "faded" : "");
    const nodes = discs.map(({ person, seat, radius, lines: words, leading }) => ({
        data: { id: seat.id, subject: person.seat, label: words.join("\n"), size: 2 * radius, fontSize: seat.fontSize },
        position: { x: seat.x, y: seat.y },
        classes: `${leading ? "leading" : ""} ${seat === chosen ? "chosen" : ""} ${fading(near.has(seat))}`,
    }));
    const edges = lines
        .filter((line) => line.main || lit.includes(line))
        .map((line) => {
        const { id, ends, stroke, width, opacity } = line;
        return {
            data: { id, subject: id, source: ends[0].id, target: ends[1].id, width, opacity },
            classes: `${stroke} ${fading(lit.includes(line))}`,
        };
    });
    return [...nodes, ...edges];
}
/** The web never pans or zooms, so that the wheel and the finger go on scrolling the page. */
export function webView(container, choose) {
    const graph = cytoscape({
        container,
        // Labels are drawn from bitmaps, which blur at one pixel to a pixel.
        pixelRatio: Math.max(2, window.devicePixelRatio),
        userZoomingEnabled: false,
        userPanningEnabled: false,
        boxSelectionEnabled: false,
        autoungrabify: true,
        autounselectify: true,
    });
    graph.on("tap", ({ target }) => choose(target === graph ? undefined : target.data("subject")));
    graph.on("mouseover mouseout", "*", ({ type }) => container.classList.toggle("pointing", type === "mouseover"));
    return {
        fit({ width, height, seats }) {
            const tallest = Math.max(LEAST_HEIGHT, window.innerHeight - SURROUNDINGS);
            const zoom = Math.min(LARGEST_ZOOM, container.clientWidth / width, Math.max(0.95, tallest / height));
            container.style.height = `${seats.length ? Math.ceil(height * zoom) : 1}px`;
            graph.style(styleOf(container));
            graph.resize().viewport({ zoom, pan: { x: (container.clientWidth - width * zoom) / 2, y: 0 } });
        },
        draw(discs, lines, subject) {
            graph.batch(() => {
                graph.elements().remove();
                graph.add(elementsOf(discs, lines, subject));
            });
        },
    };
}
