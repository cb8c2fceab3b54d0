import { Type } from "@sinclair/typebox";
import { renderQuote } from "../../book/quote.js";
import { clip, count } from "../../wording.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { titleUpTo, viewOf } from "../view.js";
const DEFAULT_LIMIT = 20;
const DESCRIPTIONS = 3;
const NAMESAKES = 5;
const NAMES_IN_LIST = 4;
const RUNS_SHOWN = 30;
async function entriesOf(book, horizon, people, described) {
    const { descriptionsOf, firstAppearance, presenceOf } = await import("../../cast/portrait.js");
    return people.map((character) => ({
        ...character,
        mentions: character.mentions.length,
        firstAppearance: firstAppearance(book, character, horizon),
        presence: presenceOf(book, character),
        ...(described ? { descriptions: descriptionsOf(book, character, horizon, DESCRIPTIONS) } : {}),
    }));
}
/** The same words whether the name comes later or never. */
export function unknownName(name, horizon) {
    return `No one called "${clip(name, 60)}" was found${horizon.whole ? "" : ` up to ${horizon.label}`}.`;
}
/** `ch. 1–4, 7, 9–12`. */
function renderPresence(presence) {
    const runs = [];
    for (const here of presence) {
        const run = runs.at(-1);
        if (run && here.number !== undefined && run.at(-1)?.number === here.number - 1)
            run.push(here);
        else
            runs.push([here]);
    }
    const labels = runs.map((run, index) => {
        const afterNumber = runs[index - 1]?.[0]?.number !== undefined;
        const from = (afterNumber ? run[0]?.number : undefined) ?? run[0]?.chapter;
        return run.length > 1 ? `${from}–${run.at(-1)?.number}` : `${from}`;
    });
    const more = runs.slice(RUNS_SHOWN).flat().length;
    return `${labels.slice(0, RUNS_SHOWN).join(", ")}${more ? ` and ${more} more` : ""}`;
}
const heading = ({ name, narrator, mentions, presence }) => `${name}${narrator ? " (the narrator)" : ""}: ${count(mentions, "mention")} in ${count(presence.length, "chapter")}`;
function renderListed(entry, index) {
    const others = entry.names.map(({ name }) => name).filter((name) => name !== entry.name);
    const more = others.length > NAMES_IN_LIST ? ` and ${others.length - NAMES_IN_LIST} more` : "";
    const also = others.length ? `\n    also ${others.slice(0, NAMES_IN_LIST).join(", ")}${more}` : "";
    return `${String(index + 1).padStart(2)}. ${heading(entry)}, from ${entry.firstAppearance.citation}${also}`;
}
function renderPortrait(entry) {
    const descriptions = entry.descriptions ?? [];
    return [
        heading(entry),
        `Called: ${entry.names.map(({ name, mentions }) => `${name} (${mentions})`).join(", ")}`,
        `Named in: ${renderPresence(entry.presence)}`,
        `First named: ${renderQuote(entry.firstAppearance, 600)}`,
        ...(descriptions.length ? ["Described:", ...descriptions.map((quote) => `  ${renderQuote(quote, 600)}`)] : []),
    ].join("\n");
}
export const characters = defineOperation({
    name: "characters",
    description: "List a book's characters, most important first, or say who one of them is. Each comes with their other names, mention counts, first appearance and chapters; give a name to get quotations that describe that person. Nothing past the reader's place is used.",
    input: inputOf({
        book: bookField,
        name: Type.Optional(Type.String({ minLength: 1, maxLength: 200, description: "Ask about one person, by any of their names" })),
        limit: Type.Optional(Type.Integer({
            minimum: 1,
            maximum: 5000,
            description: `The most characters to list. Default: ${DEFAULT_LIMIT}`,
        })),
        ...horizonFields,
    }),
    positional: ["book", "name"],
    examples: ["characters pride", "characters pride Lizzy --upto ch:12"],
    tool: true,
    async run(input, context) {
        const { book, horizon } = viewOf(context, input);
        const about = { book: book.id, title: book.title, horizon, analyser: "built-in" };
        const { castAt, languageNotice, namesakesIn } = await import("../../cast/cast.js");
        const notice = languageNotice(book);
        if (notice)
            return { ...about, total: 0, characters: [], notice };
        const cast = castAt(context.vault, book, horizon.position);
        const { name, limit = name === undefined ? DEFAULT_LIMIT : NAMESAKES } = input;
        const people = (name === undefined ? cast.characters : namesakesIn(cast, name)).slice(0, limit);
        const entries = await entriesOf(book, horizon.position, people, name !== undefined && people.length === 1);
        const result = { ...about, total: cast.characters.length, characters: entries };
        if (entries.length)
            return result;
        return { ...result, notice: name === undefined ? "No characters were found." : unknownName(name, horizon) };
    },
    render({ title, horizon, total, characters: entries, notice }, { name }) {
        const top = titleUpTo(title, horizon);
        if (notice)
            return `${top}\n${notice}`;
        const [only] = entries.length === 1 && name !== undefined ? entries : [];
        const shown = entries.length < total ? `the first ${entries.length} of ${total} characters` : count(total, "character");
        const listed = name === undefined ? shown : `several people are called "${clip(name, 60)}"`;
        const body = only
            ? `${top}\n\n${renderPortrait(only)}`
            : `${top}: ${listed}\n\n${entries.map(renderListed).join("\n")}`;
        return `${body}\n\nFound by the built-in analyser. If it has mixed up names, "correct" puts them right.`;
    },
});
