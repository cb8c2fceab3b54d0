import { Type } from "@sinclair/typebox";
import { describeHorizon } from "../../book/position.js";
import { NarrativeError } from "../../errors.js";
import { clip, listOf } from "../../wording.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { readerOf, titleUpTo, viewOf } from "../view.js";
import { unknownName } from "./characters.js";
const invalid = (reason, remedy) => new NarrativeError("invalid_input", reason, remedy);
async function add(action, { context, book, horizon, reader, names }) {
    const { castAt, languageNotice, writtenNames } = await import("../../cast/cast.js");
    const { addCorrection } = await import("../../cast/corrections.js");
    const notice = languageNotice(book);
    if (notice)
        throw new NarrativeError("unsupported", notice, "There is no cast to correct.");
    const find = writtenNames(context.vault, book, horizon.position);
    const cast = castAt(context.vault, book, horizon.position);
    const written = names.map((name) => {
        const found = find(name) ?? (action === "merge" ? cast.resolve(name)?.names[0]?.name : undefined);
        if (found)
            return found;
        throw new NarrativeError("not_found", unknownName(name, horizon), 'Give a name as "characters" shows it.');
    });
    const distinct = [...new Set(written)];
    if (distinct.length < (action === "merge" ? 2 : 1)) {
        const needs = action === "merge" ? "two different names" : "a name";
        throw invalid(`"${action}" needs at least ${needs}.`, 'Give each as "characters" shows it.');
    }
    return addCorrection(context.vault, book, { action, names: distinct }, { reader, horizon: horizon.position, now: context.now() });
}
async function undo({ context, book, horizon, reader, names }) {
    const { correctionsAt, removeCorrection } = await import("../../cast/corrections.js");
    const [id, ...more] = names;
    if (more.length)
        throw invalid('"undo" takes one correction at a time.', "Give one id, or none for your latest.");
    const visible = correctionsAt(context.vault, book, horizon.position);
    const found = visible.findLast((correction) => id === undefined ? correction.reader === reader : correction.id === id);
    if (!found) {
        const reason = id === undefined ? "You have no correction to undo" : `There is no correction "${clip(id, 40)}"`;
        throw new NarrativeError("not_found", `${reason} up to ${horizon.label}.`, 'Use "list" to see them, with their ids.');
    }
    if (found.reader !== reader && !context.caller.owner) {
        throw new NarrativeError("forbidden", "Another reader made that correction.", "Ask them, or the owner, to undo it.");
    }
    await removeCorrection(context.vault, book, found.id);
    return found;
}
function renderCorrection({ id, action, names, from }) {
    const [all, several] = [listOf(names), names.length > 1];
    const statements = {
        merge: `${all} are one person`,
        split: `${all} ${several ? "are one separate person" : "is a separate person"}`,
        exclude: `${all} ${several ? "are not people" : "is not a person"}`,
    };
    return `${statements[action]} (${id}; for readers who have reached ${from.label})`;
}
export const correct = defineOperation({
    name: "correct",
    description: "Correct a book's cast for good, when the reader says that it is wrong. merge: these names are one person. split: these names are somebody else, not the person they were listed under. exclude: these names are not people. list shows the corrections and undo takes one back. A correction holds from the reader's place on, so it spoils nothing for those who are earlier in the book.",
    input: inputOf({
        book: bookField,
        action: Type.Union([
            Type.Literal("merge"),
            Type.Literal("split"),
            Type.Literal("exclude"),
            Type.Literal("list"),
            Type.Literal("undo"),
        ], { description: "What to do" }),
        names: Type.Optional(Type.Array(Type.String({ minLength: 1, maxLength: 200 }), {
            maxItems: 50,
            description: "Names as the book writes them. For undo, a correction's id; default: your latest",
        })),
        ...horizonFields,
    }),
    positional: ["book", "action", "names"],
    examples: [
        "correct pride merge Kitty Catherine --upto ch:3",
        'correct pride split "Miss Bennet"',
        "correct pride list",
        "correct pride undo",
    ],
    tool: true,
    async run(input, context) {
        const { book, horizon } = viewOf(context, input);
        const { correctionsAt, startOf } = await import("../../cast/corrections.js");
        const entryOf = (correction) => {
            const { id, action, names, madeAt } = correction;
            return { id, action, names, madeAt, from: describeHorizon(book, startOf(book, correction)) };
        };
        const request = { context, book, horizon, reader: readerOf(context, input), names: input.names ?? [] };
        const change = {};
        if (input.action === "undo")
            change.undone = entryOf(await undo(request));
        else if (input.action !== "list")
            change.added = entryOf(await add(input.action, request));
        const corrections = correctionsAt(context.vault, book, horizon.position).map(entryOf);
        return { book: book.id, title: book.title, horizon, ...change, corrections };
    },
    render({ title, horizon, added, undone, corrections }) {
        if (added)
            return `Noted: ${renderCorrection(added)}.`;
        if (undone)
            return `Undone: ${renderCorrection(undone)}.`;
        const top = titleUpTo(title, horizon);
        return corrections.length
            ? [`${top}: corrections`, ...corrections.map(renderCorrection)].join("\n")
            : `${top}: no corrections.`;
    },
});
