import { Type } from "@sinclair/typebox";
import { locateQuote } from "../../book/locate.js";
import { halveSpan } from "../../model/pieces.js";
import { renderPrompt } from "../../model/prompt.js";
import { addUsage } from "../../model/usage.js";
import { portionsAfter } from "../portions.js";
import { nameFromLater } from "../spoilers.js";
import { sentencePicker } from "./extract.js";
const PIECE_SIZE = 16_000;
const POINTS_A_PIECE = 4;
/** The most points for all that comes before the last piece, which is told in full. */
const MOST_EARLIER = 12;
const MERGED_AT_ONCE = 24;
/** Merging leaves at least one point in this many. */
const SHRINKS_BY = 4;
const sentence = Type.String({ minLength: 1, maxLength: 320, description: "One or two short sentences" });
const PieceReply = Type.Object({
    points: Type.Array(Type.Object({
        text: sentence,
        quote: Type.String({ minLength: 1, maxLength: 300, description: "The words that show it, copied exactly" }),
    }), { maxItems: POINTS_A_PIECE }),
});
const mergeReply = (most) => Type.Object({
    points: Type.Array(Type.Object({
        text: sentence,
        source: Type.Integer({ description: "The id of the note that it rests on most" }),
    }), { minItems: 1, maxItems: most }),
});
/** Cut from the story's start whatever the horizon, so that all but the last are found in the cache tomorrow. */
export function piecesOf(book, read) {
    const pieces = portionsAfter(book, read.start, PIECE_SIZE).filter(({ start }) => start < read.end);
    return [...pieces].map(({ start, end }) => ({ start, end: Math.min(end, read.end) }));
}
function pieceQuestion(book, { start, end }) {
    const prompt = renderPrompt("recap-piece", { passage: book.text.slice(start, end), most: POINTS_A_PIECE });
    return { prompt, schema: PieceReply, maxOutputTokens: 1000, book: book.id };
}
export function mergeQuestion(book, notes, most) {
    const prompt = renderPrompt("recap-merge", { notes: notes.map((text, index) => ({ id: index + 1, text })), most });
    return { prompt, schema: mergeReply(most), maxOutputTokens: 1600, book: book.id };
}
/** One round of merging: runs of points, and how many each may leave. */
function roundOf(points) {
    const groups = Map.groupBy(points, (_, index) => Math.floor(index / MERGED_AT_ONCE));
    const kept = Math.max(1 / SHRINKS_BY, MOST_EARLIER / points.length);
    return [...groups.values()].map((group) => ({ group, most: Math.max(1, Math.floor(group.length * kept)) }));
}
/** Merges depend on replies that are not there yet, so they are reckoned on notes of a usual length. */
export function estimateRecap(model, book, read) {
    const pieces = piecesOf(book, read);
    const first = model.estimate(pieces.map((piece) => pieceQuestion(book, piece)));
    const merges = [];
    const note = book.text.slice(read.start, Math.min(read.end, read.start + 200));
    for (let left = (pieces.length - 1) * POINTS_A_PIECE; left > MOST_EARLIER;) {
        const round = roundOf(Array.from({ length: left }, () => note));
        merges.push(...round.map(({ group, most }) => mergeQuestion(book, group, most)));
        left = round.reduce((sum, { most }) => sum + most, 0);
    }
    return first.calls ? addUsage(first, model.estimate(merges)) : first;
}
const inOrder = (points) => points.sort((a, b) => a.quote.start - b.quote.start);
/** A recap in a model's words. It sees only what has been read, and a point stays only if its quotation is found there. */
export class Summariser {
    /** Points left out for a quotation that is not in the text, or a name from later in it. */
    dropped = 0;
    #model;
    #book;
    #read;
    constructor(model, book, read) {
        this.#model = model;
        this.#book = book;
        this.#read = read;
    }
    async recap(vault, { progress }) {
        const pieces = piecesOf(this.#book, this.#read);
        let done = 0;
        let pick;
        const told = await Promise.all(pieces.map(async (piece) => {
            const points = await this.#tell(piece);
            progress({ step: "Recalling the story", done: ++done, total: pieces.length });
            if (points.length)
                return points;
            // The book speaks for itself where the model had nothing true to say, so that no stretch is left out.
            pick ??= sentencePicker(vault, this.#book, this.#read);
            return pick(piece);
        }));
        let earlier = told.slice(0, -1).flat();
        while (earlier.length > MOST_EARLIER) {
            earlier = (await Promise.all(roundOf(earlier).map(({ group, most }) => this.#merge(group, most)))).flat();
        }
        return [...earlier, ...(told.at(-1) ?? [])];
    }
    #checked(text, quote) {
        if (quote && !nameFromLater(this.#book, text, this.#read.end))
            return [{ text, quote }];
        this.dropped++;
        return [];
    }
    async #tell(whole) {
        const book = this.#book;
        const points = [];
        const replies = this.#model.askInPieces(whole, {
            question: (piece) => pieceQuestion(book, piece),
            divide: (piece) => halveSpan(book.text, piece),
        });
        for await (const { piece, reply } of replies) {
            points.push(...reply.points.flatMap(({ text, quote }) => this.#checked(text, locateQuote(book, quote, piece))));
        }
        return inOrder(points);
    }
    async #merge(group, most) {
        if (group.length <= most)
            return group;
        const notes = group.map(({ text, quote }) => text ?? quote.text);
        const { points } = await this.#model.ask(mergeQuestion(this.#book, notes, most));
        const merged = points.flatMap(({ text, source }) => this.#checked(text, group[source - 1]?.quote));
        return merged.length ? inOrder(merged) : group.filter((_, index) => index % Math.ceil(group.length / most) === 0);
    }
}
