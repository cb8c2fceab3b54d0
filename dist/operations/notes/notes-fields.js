import { Type } from "@sinclair/typebox";
import { horizonFields, inputOf } from "../fields.js";
export const ACTIONS = ["search", "get", "write", "supersede", "stats", "sync"];
export const DEFAULTS = { limit: 6, diversity: 0.3, lines: 200 };
const words = (description, maxLength) => Type.Optional(Type.String({ minLength: 1, maxLength, description }));
export const notesInput = inputOf({
    action: Type.Union(ACTIONS.map((action) => Type.Literal(action)), { description: "What to do" }),
    text: words("For search, the query. For write and supersede, the note in Markdown, of up to 100,000 characters. For get, the id or path", 100_000),
    id: words("For get and supersede: a note's id, its path in the vault, or a citation such as notes/Ideas.md#L12", 1_000),
    title: words("Of a new note. Default: its first line", 200),
    tags: Type.Optional(Type.Array(Type.String({ minLength: 1, maxLength: 100 }), {
        maxItems: 30,
        description: "Of a new note, or the tags that every hit must have",
    })),
    book: words("The book that a new note is about, which keeps it from earlier readers, or that every hit must be about", 500),
    type: words("Find only notes of this type, such as note, character, reflection or audit", 100),
    reason: words("For supersede: why the old note no longer holds", 2_000),
    from: Type.Optional(Type.Integer({ minimum: 1, description: "For get: the first line. Default: 1" })),
    lines: Type.Optional(Type.Integer({ minimum: 1, description: `For get: how many lines. Default: ${DEFAULTS.lines}` })),
    limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 50, description: `The most hits, up to 50. Default: ${DEFAULTS.limit}` })),
    diversity: Type.Optional(Type.Number({
        minimum: 0,
        maximum: 1,
        description: `From 0 to 1: how far hits that resemble a better one are moved down. Default: ${DEFAULTS.diversity}`,
    })),
    halfLifeDays: Type.Optional(Type.Number({ exclusiveMinimum: 0, description: "Halve a dated note's score for each this many days of its age" })),
    anyReader: Type.Optional(Type.Boolean({ description: "Show only what every reader may see, going by the earliest bookmark in each book" })),
    ...horizonFields,
});
