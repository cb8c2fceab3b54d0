import { fold } from "../../book/words.js";
import { PERSON_NOUNS } from "../../graph/lexicon/people.js";
import { nodesOf } from "../../graph/story-graph.js";
const wordsIn = (text) => fold(text).match(/\p{L}+/gu) ?? [];
/** Gives a function that takes the names of this story's people and places out of a label. */
export function nameRemoverOf(graph) {
    const names = [
        ...nodesOf(graph, "character").flatMap(({ label, otherNames }) => [label, ...otherNames]),
        ...nodesOf(graph, "place").map(({ label }) => label),
    ];
    const capitalised = names.flatMap((name) => name.match(/\p{Lu}\p{L}*/gu) ?? []);
    const parts = new Set(capitalised.map(fold).filter((word) => !PERSON_NOUNS.has(word)));
    // A name that the cast does not hold still shows by its capital.
    return (label) => wordsIn(label.replace(/(?<=\s)\p{Lu}\p{L}*/gu, ""))
        .filter((word) => !parts.has(word))
        .join(" ");
}
/** What an edge says, in the words of the closed vocabularies. */
export function senseOf(edge) {
    if ("type" in edge)
        return `${edge.kind} ${edge.type}`;
    return "role" in edge ? `${edge.kind} ${edge.role}` : edge.kind;
}
