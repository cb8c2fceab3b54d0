import { Type } from "@sinclair/typebox";
import { oneOf } from "../common/one-of.js";
// Every field has a limit, which is what keeps a step's prompt the same size however long the book is.
const text = (maxLength, description) => Type.String({ maxLength, description });
const records = (maxItems, fields) => Type.Array(Type.Object(fields), { maxItems });
const guess = { text: text(300), confidence: Type.Number({ minimum: 0, maximum: 1 }) };
const tenPoints = Type.Integer({ minimum: 1, maximum: 10 });
export const ReflectionReply = Type.Object({
    comprehension: text(1200),
    reactions: text(1200),
    craft: text(1200),
    lensNote: Type.Optional(text(400)),
    settled: records(12, {
        id: text(8),
        outcome: oneOf(["right", "partly", "wrong", "answered"]),
        quote: text(400),
        note: text(300),
    }),
    revisions: records(3, { believed: text(300), now: text(300), why: text(400) }),
    annotations: records(2, { chunk: Type.Integer(), note: text(500) }),
    questions: records(2, guess),
    predictions: records(2, guess),
    engagement: tenPoints,
    tone: text(60),
    intensity: oneOf(["low", "medium", "high"]),
    themes: Type.Array(text(60), { maxItems: 4 }),
    connection: text(200, "how this chunk stands to the one before"),
    memory: Type.Object({
        summary: text(3000),
        characters: Type.Array(text(200), { maxItems: 16 }),
        themes: Type.Array(text(140), { maxItems: 6 }),
    }),
});
export const CondensedReply = Type.Object({ notes: text(4000) });
export const SynthesisReply = Type.Object({
    arc: text(4000),
    predictions: text(3000),
    craft: text(3000),
    lingering: text(2000),
    assessment: text(2000),
    rating: tenPoints,
});
export const MindReply = Type.Object({
    story: text(6000),
    people: text(6000),
    threads: text(3000),
    opinions: text(3000),
    lessons: text(2000),
});
