import { Type } from "@sinclair/typebox";
import { aroundCharacter, findCharacter, onlyPart } from "../../graph/narrow.js";
import { arcsSection, causesSection, charactersSection, eventsSection, parallelsSection, placesSection, renderSection, revealsSection, tensionsSection, themesSection, tiesSection, } from "../../graph/sections.js";
import { GRAPH_PARTS } from "../../graph/vocabulary.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { titleUpTo, viewOf } from "../view.js";
import { analyze } from "./analyze.js";
const SECTIONS = {
    character: charactersSection,
    place: placesSection,
    relationship: tiesSection,
    event: eventsSection,
    cause: causesSection,
    tension: tensionsSection,
    emotion: arcsSection,
    theme: themesSection,
};
const MOST_OF_ONE_KIND = 40;
const MOST_BESIDE = 10;
const MOST_ARCS = 8;
const BESIDE = { character: revealsSection, cause: parallelsSection };
function sectionsOf(graph, kind, character) {
    // Only a character's own arc and traits are asked for, though their graph holds the people around them.
    const own = character ? { nodes: graph.nodes.filter(({ label }) => label === character), edges: [] } : graph;
    const arcs = character ? arcsSection(own, 1, 6) : arcsSection(graph, kind ? MOST_ARCS : 2, 3);
    if (kind === "emotion")
        return [arcs];
    if (kind) {
        const beside = BESIDE[kind];
        return [SECTIONS[kind](graph, MOST_OF_ONE_KIND), ...(beside ? [beside(graph, MOST_BESIDE)] : [])];
    }
    return [
        // The built-in analyser has nothing to add to what "characters" says.
        charactersSection(own, graph.analyser === "model" ? 5 : 0),
        revealsSection(own, 4),
        tiesSection(graph, 9),
        eventsSection(graph, 18),
        causesSection(graph, 3),
        tensionsSection(graph, 4),
        arcs,
        themesSection(graph, 5),
    ];
}
const graph = defineOperation({
    name: "graph",
    description: "Show a book's story graph. It gives the ties between characters, the main events in order, causes, tensions, emotional arcs and themes, each with a cited quotation and none past the reader's place. Narrow it to one character or one kind to see more.",
    input: inputOf({
        book: bookField,
        character: Type.Optional(Type.String({
            minLength: 1,
            maxLength: 200,
            description: "Only what concerns this character, by any of their names",
        })),
        kind: Type.Optional(Type.Union(GRAPH_PARTS.map((part) => Type.Literal(part)), { description: "Only this part of the graph" })),
        ...horizonFields,
    }),
    positional: ["book"],
    examples: ["graph emma", "graph emma --upto ch:12 --character Harriet", "graph emma --kind event"],
    tool: true,
    async run(input, context) {
        const { book, horizon } = viewOf(context, input);
        const { graphAt } = await import("../../graph/graph.js");
        const whole = graphAt(context.vault, book, horizon.position);
        const character = input.character === undefined ? undefined : findCharacter(whole, input.character);
        const around = character ? aroundCharacter(whole, character) : whole;
        const shown = input.kind ? onlyPart(around, input.kind) : around;
        return { book: book.id, title: book.title, horizon, ...(character && { character: character.label }), ...shown };
    },
    render(result, { kind }) {
        const { title, horizon, character, analyser, notice } = result;
        const heading = `${titleUpTo(title, horizon)}${character ? `: ${character}` : ""} (${analyser === "model" ? "analysed by a model" : "built-in analyser"})`;
        const sections = sectionsOf(result, kind, character).map(renderSection).filter(Boolean);
        return [heading, notice, ...(sections.length ? sections : ["Nothing was found so far."])]
            .filter(Boolean)
            .join("\n\n");
    },
});
export const graphOperations = [analyze, graph];
