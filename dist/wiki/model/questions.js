import { Type } from "@sinclair/typebox";
import { oneOf } from "../../common/one-of.js";
import { halveSpan } from "../../model/pieces.js";
import { renderPrompt } from "../../model/prompt.js";
import { OVERVIEW } from "../pages/analysis.js";
import { MAJOR_FOLDER } from "../pages/characters.js";
import { SYMBOL_TYPES } from "../presets.js";
import { DEVICES } from "./devices.js";
const LONGEST_PIECE = 32_000;
const SHORTEST_PIECE = 200;
const FEWEST_QUOTES = 3;
const MOST_QUOTES = 30;
const sentence = Type.String({ minLength: 1, maxLength: 400 });
const quote = Type.String({ minLength: 1, maxLength: 600 });
export const ChapterReply = Type.Object({
    summary: Type.Array(Type.Object({ text: sentence, quote }), { maxItems: 5 }),
    remarks: Type.Array(Type.Object({ category: Type.String({ maxLength: 60 }), text: sentence, quote, sure: Type.Boolean() }), { maxItems: 8 }),
    symbols: Type.Array(Type.Object({
        name: Type.String({ minLength: 1, maxLength: 50 }),
        type: oneOf(SYMBOL_TYPES),
        meaning: sentence,
        quote,
    }), { maxItems: 2 }),
    devices: Type.Array(Type.Object({ name: oneOf(Object.keys(DEVICES)), effect: sentence, quote }), {
        maxItems: 3,
    }),
});
const OpinionReply = Type.Object({
    reading: Type.String({ maxLength: 1_200 }),
    quotes: Type.Array(quote, { maxItems: 3 }),
});
function piecesOf(text, span) {
    return span.end - span.start > LONGEST_PIECE ? halveSpan(text, span).flatMap((half) => piecesOf(text, half)) : [span];
}
/** Each is asked about by itself, so that reading on asks only about what is new. */
export function chapterPieces({ book, chapters }) {
    return chapters
        .flatMap(({ chapter, end }) => piecesOf(book.text, { start: chapter.textStart, end }))
        .filter(({ start, end }) => end - start >= SHORTEST_PIECE);
}
export function chapterQuestion(book, { start, end }, categories) {
    const asked = categories.map(({ name, description, choices }) => `${name}: ${choices ? `one of ${choices.join(", ")}` : description}`);
    const prompt = renderPrompt("wiki-chapter", { categories: asked.join("\n"), passage: book.text.slice(start, end) });
    return { prompt, schema: ChapterReply, maxOutputTokens: 2_400, book: book.id };
}
/** A question for each page that has enough quotations to form an opinion on. */
export function opinionBriefs({ book, pages }) {
    const isWorthIt = ({ subject, quotes }) => quotes.length >= FEWEST_QUOTES &&
        (subject.folder === MAJOR_FOLDER || subject.type === "Theme" || subject.key === OVERVIEW);
    return [...pages.values()].filter(isWorthIt).map(({ subject: { key, type, name }, quotes }) => {
        const passages = [...new Map(quotes.map((each) => [each.start, each])).values()]
            .slice(0, MOST_QUOTES)
            .sort((a, b) => a.start - b.start);
        const prompt = renderPrompt("wiki-opinion", {
            subject: key === OVERVIEW ? "The story as a whole" : `${type}: ${name}`,
            passages: passages.map(({ citation, text }) => ({ id: citation, text })),
        });
        return { key, passages, question: { prompt, schema: OpinionReply, maxOutputTokens: 600, book: book.id } };
    });
}
