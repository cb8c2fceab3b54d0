import { fold } from "../../../book/words.js";
import { characterId } from "../../fold/people.js";
import { countByChapter } from "../../fold/reading.js";
import { nodesOf } from "../../story-graph.js";
import { commonestFirst } from "../../tally.js";
import { isEnglish } from "../known-names.js";
import { byQuote, notesOf } from "../notes.js";
export const slugOf = (name) => (fold(name)
    .replace(/^(?:the|an?) /, "")
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-");
const NARRATOR = /^(?:narrator|i)$/;
const NAMELESS_NARRATOR = characterId("narrator");
/** Where a name stands in one section or, if the text has it only in another form, the places of the notes that use it. */
function mentionsOf(text, namings) {
    const [first] = namings;
    if (!first)
        return [];
    const { start, end } = first.section;
    const wanted = first.name.replace(/^(?:the|an?) /i, "").toLowerCase();
    const words = text.slice(start, end).toLowerCase();
    const found = [];
    for (let at = words.indexOf(wanted); at >= 0; at = words.indexOf(wanted, at + wanted.length)) {
        const isInsideWord = /\p{Ll}/u.test(words.charAt(at - 1) + words.charAt(at + wanted.length));
        if (!isInsideWord)
            found.push(start + at);
    }
    return found.length ? found : namings.map(({ quote }) => quote.start);
}
function namingsIn({ book, sections }) {
    const each = (names, { quote, section }) => names.map((name) => ({ name, quote, section }));
    return [
        ...notesOf(book, sections, "characters"),
        ...notesOf(book, sections, "feelings"),
        ...notesOf(book, sections, "identities").flatMap((note) => each([note.name, note.sameAs], note)),
        ...notesOf(book, sections, "relationships").flatMap((note) => each([note.source, note.target], note)),
        ...notesOf(book, sections, "events").flatMap((note) => each([...note.agents, ...note.patients], note)),
        ...notesOf(book, sections, "tensions").flatMap((note) => each(note.parties, note)),
    ].sort(byQuote);
}
/** Names go to the cast's people where they can. The cast has the last word on its own, since readers correct it. */
function identifier({ book, cast, builtIn, sections }) {
    const inCast = new Set(nodesOf(builtIn, "character").map(({ id }) => id));
    const narrator = cast.characters.find((character) => character.narrator);
    const joined = new Map();
    const idOf = (name) => {
        const slug = slugOf(name).replace(NARRATOR, "narrator");
        const member = (NARRATOR.test(slug) ? narrator : undefined) ?? cast.resolve(name) ?? cast.resolve(slug);
        let id = characterId(member?.id ?? slug);
        for (let next = joined.get(id); next; next = joined.get(id))
            id = next;
        return id;
    };
    for (const { name, sameAs } of notesOf(book, sections, "identities")) {
        const [one, other] = [idOf(name), idOf(sameAs)];
        if (one === other)
            continue;
        if (!inCast.has(one))
            joined.set(one, other);
        else if (!inCast.has(other))
            joined.set(other, one);
    }
    return idOf;
}
function namesOf(id, namings) {
    const names = commonestFirst(namings.map(({ name }) => name));
    const label = names.find((name) => characterId(slugOf(name)) === id) ?? names[0] ?? "";
    return { label, otherNames: names.filter((name) => slugOf(name) !== slugOf(label)) };
}
function outsiderOf({ book, builtIn }, id, namings) {
    const [first] = namings;
    if (!first)
        return [];
    const uses = Map.groupBy(namings, ({ section, name }) => `${section.start} ${name}`);
    const positions = [...new Set([...uses.values()].flatMap((same) => mentionsOf(book.text, same)))];
    const counts = { mentions: positions.length, mentionsByChapter: countByChapter(builtIn, positions) };
    return [
        {
            id,
            kind: "character",
            ...namesOf(id, namings),
            ...counts,
            trajectory: [],
            evidence: [first.quote],
        },
    ];
}
/** In another language the rules take stray words for names, so only those whom the model has seen stay, by its names. */
function castNodes({ book, builtIn }, namings) {
    const cast = nodesOf(builtIn, "character");
    if (isEnglish(book))
        return cast;
    return cast.flatMap((node) => {
        const theirs = namings.get(node.id);
        return theirs ? { ...node, ...namesOf(node.id, theirs) } : [];
    });
}
export function peopleOf(sources) {
    const idOf = identifier(sources);
    const namings = Map.groupBy(namingsIn(sources), ({ name }) => idOf(name));
    const nodes = castNodes(sources, namings);
    const inCast = new Set(nodes.map(({ id }) => id));
    // The cast keeps its own order, and each of the others follows the last who is named as often.
    for (const node of [...namings].flatMap(([id, theirs]) => (inCast.has(id) ? [] : outsiderOf(sources, id, theirs)))) {
        nodes.splice(nodes.findLastIndex(({ mentions }) => mentions >= node.mentions) + 1, 0, node);
    }
    nodes.sort((a, b) => Number(b.id === NAMELESS_NARRATOR) - Number(a.id === NAMELESS_NARRATOR));
    return { nodes, idOf };
}
