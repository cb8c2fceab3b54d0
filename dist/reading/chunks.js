import { bodyChapters, chapterAt } from "../book/book.js";
import { SCENE_BREAK } from "../book/draft.js";
import { chapterLabel } from "../book/quote.js";
import { paragraphsIn } from "../book/segments.js";
import { countWords } from "../book/words.js";
import { halveSpan } from "../model/pieces.js";
/** What it costs to end a chunk here, against the square of how far its size is from the aim. */
const BREAK_COSTS = { chapter: 0, scene: 0.25, paragraph: 0.6, sentence: 1.5 };
const CHUNKS_IN_A_NOVEL = 30;
const DEFAULT_WORDS = { least: 1000, most: 12_000 };
const LARGEST_SHARE = 1.6;
/** Paragraphs are grouped to this share of a chunk, which keeps the search short in a play. */
const FINEST_SHARE = 0.05;
export function defaultChunkWords(words) {
    return Math.min(DEFAULT_WORDS.most, Math.max(DEFAULT_WORDS.least, Math.round(words / CHUNKS_IN_A_NOVEL)));
}
function measured(text, span, endsAt, aim) {
    const words = countWords(text.slice(span.start, span.end));
    const [first, second] = words > aim ? halveSpan(text, span) : [];
    if (!first || !second)
        return [{ ...span, words, endsAt }];
    return [...measured(text, first, "sentence", aim), ...measured(text, second, endsAt, aim)];
}
/** The stretches between the places where a chapter may be cut. Its heading stays with its first paragraph. */
function piecesOf(text, chapter, aim) {
    const paragraphs = paragraphsIn(text, { start: chapter.textStart, end: chapter.end });
    const isSceneBreak = ({ start, end }) => text.slice(start, end) === SCENE_BREAK;
    const pieces = [];
    let start = chapter.start;
    let words = 0;
    for (const [index, paragraph] of paragraphs.entries()) {
        const next = paragraphs[index + 1];
        words += countWords(text.slice(paragraph.start, paragraph.end));
        const endsScene = isSceneBreak(paragraph);
        if (!next || isSceneBreak(next) || (!endsScene && words < aim * FINEST_SHARE))
            continue;
        pieces.push(...measured(text, { start, end: next.start }, endsScene ? "scene" : "paragraph", aim));
        start = next.start;
        words = 0;
    }
    return [...pieces, ...measured(text, { start, end: chapter.end }, "chapter", aim)];
}
/** The cheapest way to chunk the pieces up to `last`, given that for every shorter run of them. */
function bestPlan(pieces, plans, last, aim) {
    let best = { cost: Infinity };
    let chunk = { ...last, start: last.end, words: 0 };
    for (let index = plans.length - 1; index >= 0; index--) {
        const [piece, before] = [pieces[index], plans[index]];
        // A gap is matter between volumes, such as a second table of contents, which no chunk may hold.
        if (!before || piece?.end !== chunk.start)
            break;
        chunk = { ...chunk, start: piece.start, words: chunk.words + piece.words };
        if (best.last && chunk.words > aim * LARGEST_SHARE)
            break;
        const cost = before.cost + (chunk.words / aim - 1) ** 2 + BREAK_COSTS[last.endsAt];
        if (cost < best.cost)
            best = { cost, last: { chunk, before } };
    }
    return best;
}
/** Divides the story into chunks of about `aim` words, ending at chapters, else scenes, else paragraphs. */
export function planChunks(book, aim) {
    const body = bodyChapters(book);
    const pieces = (body.length ? body : book.chapters).flatMap((chapter) => piecesOf(book.text, chapter, aim));
    const plans = [{ cost: 0 }];
    for (const piece of pieces)
        plans.push(bestPlan(pieces, plans, piece, aim));
    const chunks = [];
    for (let link = plans.at(-1)?.last; link; link = link.before.last)
        chunks.unshift(link.chunk);
    return chunks;
}
/** The labels of the chapters in which a span starts and ends. */
export function chaptersOf(book, { start, end }) {
    const labelAt = (position) => {
        const chapter = chapterAt(book, position);
        return chapter ? chapterLabel(chapter) : "";
    };
    return [labelAt(start), labelAt(end - 1)];
}
