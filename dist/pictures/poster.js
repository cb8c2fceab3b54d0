import { clip, count } from "../wording.js";
import { drawingOf, LABEL_GAP, LINE_HEIGHT, STROKES, strokesIn } from "./drawing.js";
import { textWidth } from "./layout/measure.js";
import { WIDE, webOf } from "./layout/web.js";
import { escapeMarkup } from "./markup.js";
import { momentAt } from "./moment.js";
const PAPER = "#fbf9f4";
const INK = "#26241f";
const MUTED = "#6d685d";
const DISC = { leading: "#2f4a68", other: "#8fa3b8" };
const MARGIN = 28;
const HEAD = 84;
const FOOT = 48;
const LEAST_WIDTH = 700;
const TITLE_SIZE = 22;
const NOTE_SIZE = 11.5;
const NOT_IN_FONT = /[^\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}\p{sc=Georgian}\p{sc=Hebrew}\p{sc=Arabic}\P{L}]/u;
function text(words, { x, y }, size, attributes) {
    return `<text x="${x}" y="${y}" font-size="${size}" ${attributes}>${escapeMarkup(words)}</text>`;
}
function stroked(from, to, { stroke, width, opacity }) {
    const { colour, dashes } = STROKES[stroke];
    const style = `stroke="${colour}" stroke-width="${width}" opacity="${opacity}" stroke-dasharray="${dashes.join(" ") || "none"}"`;
    return `<path d="M${from.x} ${from.y}L${to.x} ${to.y}" ${style}/>`;
}
function disc({ seat: { x, y, fontSize }, radius, lines, leading }) {
    const halo = `text-anchor="middle" fill="${INK}" stroke="${PAPER}" stroke-width="4" stroke-linejoin="round" paint-order="stroke"`;
    const top = y + radius + LABEL_GAP + 0.85 * fontSize;
    return [
        `<circle cx="${x}" cy="${y}" r="${radius}" fill="${leading ? DISC.leading : DISC.other}" stroke="${PAPER}" stroke-width="2"/>`,
        ...lines.map((line, row) => text(line, { x, y: top + row * fontSize * LINE_HEIGHT }, fontSize, halo)),
    ].join("");
}
function legend(strokes, y) {
    let x = MARGIN;
    return strokes.map((stroke) => {
        const { label } = STROKES[stroke];
        const sample = stroked({ x, y: y - 4 }, { x: x + 19, y: y - 4 }, { stroke, width: 3, opacity: 1 });
        const words = text(label, { x: x + 24, y }, NOTE_SIZE, `fill="${MUTED}"`);
        x += 36 + textWidth(label, NOTE_SIZE);
        return sample + words;
    });
}
function fitted(words, size, width) {
    let most = Math.ceil(width / 4);
    while (textWidth(clip(words, most), size) > width)
        most--;
    return clip(words, most);
}
/** The character web at the horizon, as SVG. */
export function posterOf(story, { title, extent }) {
    const web = webOf(story, WIDE);
    const { discs, lines: all } = drawingOf(momentAt(story, story.stops.length - 1), web);
    const lines = all.filter(({ main }) => main);
    const [width, height] = [Math.max(LEAST_WIDTH, web.width) + 2 * MARGIN, HEAD + web.height + FOOT];
    const cast = discs.length ? count(discs.length, "main character") : "No characters found";
    const svg = [
        `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="DejaVu Sans">`,
        `<rect width="${width}" height="${height}" fill="${PAPER}"/>`,
        text(fitted(title, TITLE_SIZE, width - 2 * MARGIN), { x: MARGIN, y: 42 }, TITLE_SIZE, `fill="${INK}"`),
        text(`${cast}, ${extent} · ${story.analyser} analyser`, { x: MARGIN, y: 63 }, NOTE_SIZE, `fill="${MUTED}"`),
        `<g transform="translate(${(width - web.width) / 2} ${HEAD})">`,
        ...lines.map((line) => stroked(...line.ends, line)),
        ...discs.map(disc),
        "</g>",
        ...legend(strokesIn(lines), height - 20),
        "</svg>",
    ].join("\n");
    if (!NOT_IN_FONT.test(title + discs.map(({ person }) => person.name).join("")))
        return { svg };
    return { svg, notice: "The PNG's font lacks this book's script, so some names are boxes. The page shows them." };
}
