import { BONDS } from "../../graph/lexicon/bonds.js";
import { edgesOf, nodesOf } from "../../graph/story-graph.js";
import { conflict } from "./conflict.js";
const KIN = "(?<noun>father|mother|son|daughter|brother|sister|husband|wife)";
const WHICH = "(?:(?:only|elder|eldest|older|younger|youngest) )?";
const FORMS = [
    `(?<is>.+) (?:was|is) (?:the|a) ${WHICH}${KIN} of (?<of>.+)`,
    `(?<is>.+) (?:was|is) (?<of>.+)['’]s ${WHICH}${KIN}`,
    `(?<of>.+)['’]s ${WHICH}${KIN} (?:was|is) (?<is>.+)`,
].map((form) => new RegExp(`^${form}$`));
const LONGEST_CLAIM = 150;
/** "Her father" or "the son of", but not a bare "Father!", which people also say to a priest or a husband. */
const spokenOf = (nouns) => new RegExp(String.raw `(?:\b(?:my|his|her|your|the)|['’]s) (?:\w+ )?(?:${nouns})\b(?!-)`, "i");
/** Ties that exclude one another, and the words without which a quotation does not show them. */
const SHOWN_BY = {
    parent: spokenOf("father|mother|son|daughter"),
    sibling: spokenOf("brother|sister"),
    spouse: /\b(?:husband|wife|married)\b/i,
};
/** By a name that the book has for them and for no one else. */
function named(cast, name = "") {
    const [only, ...others] = cast.characters.filter(({ names }) => names.some((known) => known.name === name));
    return others.length ? undefined : only;
}
function personIn(graph, cast, person) {
    return person && nodesOf(graph, "character").find(({ label }) => cast.resolve(label) === person);
}
/** The graph ties the same two people in another way: as parent and child, say, and not as brother and sister. */
export function checkKinship({ cast, graph }, claim) {
    if (claim.length > LONGEST_CLAIM)
        return undefined;
    const parts = FORMS.map((form) => form.exec(claim.replace(/\.$/, ""))?.groups).find(Boolean);
    const bond = BONDS.get(parts?.noun ?? "");
    const [is, of] = [parts?.is, parts?.of].map((name) => personIn(graph, cast, named(cast, name)));
    if (!bond || !is || !of)
        return undefined;
    const tie = edgesOf(graph, "relationship").find(({ source, target }) => [source, target].sort().join() === [is.id, of.id].sort().join());
    const stages = tie?.evolution.filter(({ type }) => SHOWN_BY[type]) ?? [];
    const reversed = bond.type === "parent" && tie?.type === "parent" && tie.source !== (bond.leads ? is : of).id;
    if (!reversed && stages.some(({ type }) => type === bond.type))
        return undefined;
    const stage = stages.find(({ type, quote }) => SHOWN_BY[type]?.test(quote.text));
    const [first, second] = tie?.source === is.id ? [is, of] : [of, is];
    return stage && conflict(stage.quote, `In the book ${first.label} and ${second.label} are ${stage.label}.`);
}
