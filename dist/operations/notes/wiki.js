import { Type } from "@sinclair/typebox";
import { storySpan } from "../../book/book.js";
import { NarrativeError } from "../../errors.js";
import { emptyUsage, renderEstimate, renderUsage } from "../../model/usage.js";
import { PRESETS } from "../../wiki/presets.js";
import { count, listOf } from "../../wording.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { spendingFields } from "../spending.js";
import { readerOf, titleUpTo, viewOf } from "../view.js";
import { lint } from "./lint.js";
import { notes } from "./notes.js";
const KINDS = {
    Chapter: "chapter",
    Character: "character",
    Theme: "theme",
    Location: "place",
    Symbol: "symbol",
    LiteraryDevice: "literary device",
};
function startedView(context, input) {
    const { book, horizon } = viewOf(context, input);
    if (horizon.position > storySpan(book).start)
        return { book, horizon };
    throw new NarrativeError("invalid_input", `Nothing of ${book.title} has been read yet.`, 'Read on, or name a place with "upto".');
}
function renderBuilt(result) {
    const { types, created, updated, removed, broken, dropped, refused, usage } = result;
    const total = Object.values(types).reduce((sum, amount) => sum + amount, 0);
    const kinds = Object.entries(KINDS).flatMap(([type, word]) => (types[type] ? count(types[type], word) : []));
    const lines = [
        `${titleUpTo(result.title, result.horizon)}: ${count(total, "note")}, on ${listOf(kinds)}, and ${count(result.canvases.length, "canvas", "canvases")}.`,
        created < total && `${created} new, ${updated} updated, ${removed} removed. Your own words were kept.`,
        result.apart &&
            "Your other wiki of this book goes further than this place, so it was left as it is, and this is a second one.",
        ...broken.map(({ path, problem }) => `Skipped, and not changed: ${path} (${problem}).`),
        !result.model && "A model would add summaries, symbols, literary devices and interpretation.",
        dropped > 0 && `Left out ${count(dropped, "statement")} that the text did not bear out.`,
        refused > 0 && `The model declined ${count(refused, "passage")}.`,
        usage.calls + usage.cachedCalls > 0 && renderUsage(usage),
        `Open this folder in Obsidian, and start with the Overview in analysis/: ${result.folder}`,
    ];
    return lines.filter(Boolean).join("\n");
}
const wiki = defineOperation({
    name: "wiki",
    description: "Turn a book into linked notes for Obsidian. It writes chapters, characters, themes, places and canvases, with cited quotations, up to the reader's place. Running it again extends the notes and keeps what people have written in them.",
    input: inputOf({
        book: bookField,
        preset: Type.Optional(Type.Union(PRESETS.map((preset) => Type.Literal(preset)), { description: "The schemas to start from. Default: the last one used for this book, else novel" })),
        builtIn: Type.Optional(Type.Boolean({ description: "Ask no model: write what the story graph supports, at once" })),
        ...horizonFields,
        ...spendingFields,
    }),
    positional: ["book"],
    examples: ["wiki emma", "wiki emma --upto ch:12 --built-in", "wiki hamlet --preset play --estimate"],
    tool: true,
    async job(input, context) {
        const { book } = startedView(context, input);
        return !input.builtIn && (await context.model()) ? `Writing the wiki of ${book.title}` : undefined;
    },
    async run(input, context) {
        const { vault } = context;
        const { book, horizon } = startedView(context, input);
        const { buildWiki, estimateWiki } = await import("../../wiki/build.js");
        const model = input.builtIn ? undefined : await context.model();
        const request = { book, reader: readerOf(context, input), horizon: horizon.position, preset: input.preset, model };
        const about = { book: book.id, title: book.title, horizon };
        if (input.estimate)
            return { ...about, usage: emptyUsage(), estimate: await estimateWiki(vault, request) };
        const built = await buildWiki(vault, request, context);
        return {
            ...about,
            ...built,
            folder: vault.path(built.folder),
            overview: vault.path(built.overview),
            canvases: built.canvases.map((path) => vault.path(path)),
            usage: model?.usage() ?? emptyUsage(),
        };
    },
    render: (result) => (result.estimate ? renderEstimate(result.estimate) : renderBuilt(result)),
});
export const wikiOperations = [wiki, lint, notes];
