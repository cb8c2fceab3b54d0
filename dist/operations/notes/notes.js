import { clip, count } from "../../wording.js";
import { defineOperation } from "../operation.js";
import { noteIndexOf } from "../search-index.js";
import { notesInput } from "./notes-fields.js";
const HIT_CHARACTERS = 500;
function renderHits(hits, query) {
    if (!hits.length)
        return `No note matches "${clip(query, 60)}", as far as the reader has got.`;
    const entries = hits.map(({ id, path, title, type, tags, text, citation }, place) => {
        const marks = [type, ...tags.map((tag) => `#${tag}`), ...(id === path ? [] : [`id ${id}`])];
        return `${place + 1}. ${title} (${marks.join(", ")})\n${clip(text, HIT_CHARACTERS)}\n${citation}`;
    });
    return entries.join("\n\n");
}
function renderNote({ path, text, from, lines, totalLines, supersededBy }) {
    const part = lines < totalLines ? `, lines ${from} to ${from + lines - 1} of ${totalLines}` : "";
    return `${path}${part}${supersededBy ? ` (superseded by ${supersededBy})` : ""}\n\n${text}`;
}
function renderWritten({ id, path, superseded }) {
    return `Saved as ${path} (id ${id}).${superseded ? ` ${superseded} is kept, and is no longer found by search.` : ""}`;
}
function renderStats({ notes, superseded, withheld, types, books, tags, broken, searches }) {
    const row = (label, counts) => {
        const parts = Object.entries(counts).map(([name, amount]) => `${name} ${amount}`);
        return parts.length ? [`${label}: ${parts.join(", ")}`] : [];
    };
    const besides = [superseded && `${superseded} superseded`, withheld && `${withheld} past the reader's place`].filter(Boolean);
    return [
        `${count(notes, "note")}${besides.length ? `, besides ${besides.join(" and ")}` : ""}.`,
        ...row("Types", types),
        ...row("Books", books),
        ...row("Tags", tags),
        ...broken.map(({ path, problem }) => `Broken, and not searched: ${path} (${problem})`),
        ...(searches.length ? ["", "Recent searches:"] : []),
        ...searches.map(({ at, query, hits }) => `  ${at.slice(0, 16).replace("T", " ")} UTC  ${query} (${count(hits, "hit")})`),
    ].join("\n");
}
export const notes = defineOperation({
    name: "notes",
    description: "Search, read and write the vault's notes. They include wikis, reflections, audits and essays, and none from past the reader's place is shown. " +
        'Actions: "search" (text), "get" (id), "write" (text, and book if it is about one), "supersede" (id, reason, text), "stats" and "sync".',
    input: notesInput,
    positional: ["action", "text"],
    examples: [
        'notes write "Frank may be hiding something." --book emma --tags theory',
        'notes search "who is hiding something" --book emma',
        "notes get n-3fa9c2d1b0",
        'notes supersede "It is Jane who hides it." --id n-3fa9c2d1b0 --reason "Chapter 26"',
        "notes stats",
    ],
    tool: true,
    async run(input, context) {
        const actions = await import("./notes-actions.js");
        switch (input.action) {
            case "search":
                return actions.search(context, input);
            case "get":
                return { note: await actions.get(context, input) };
            case "write":
            case "supersede":
                return { written: await actions[input.action](context, input) };
            case "stats":
                return { stats: await actions.stats(context, input) };
            case "sync": {
                const { notice, ...synced } = await (await noteIndexOf(context)).sync(context);
                return { synced, ...(notice && { notice }) };
            }
        }
    },
    render({ hits, note, written, stats, synced, notice }, { text = "" }) {
        const parts = [
            hits && renderHits(hits, text),
            note && renderNote(note),
            written && renderWritten(written),
            stats && renderStats(stats),
            synced && `${count(synced.notes, "note")} indexed; ${synced.changed} had changed.`,
            notice,
        ];
        return parts.filter(Boolean).join("\n\n");
    },
});
