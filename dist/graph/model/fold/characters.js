import { evidenceOf } from "../../story-graph.js";
import { commonestFirst, thinned } from "../../tally.js";
import { LEVELS, VALENCE } from "../../vocabulary.js";
import { byQuote, notesOf } from "../notes.js";
const MOST_ROLES = 3;
const MOST_ATTRIBUTES = 8;
const MOST_QUOTES = 4;
/** A role must be seen in this share of a character's sections: anyone can be the victim of one chapter. */
const LEAST_ROLE_SHARE = 1 / 4;
function rolesOf(known, notes) {
    const given = notes.flatMap(({ roles }) => roles);
    const isLasting = (role) => given.filter((other) => other === role).length >= notes.length * LEAST_ROLE_SHARE;
    return [...new Set([...commonestFirst(given).filter(isLasting).slice(0, MOST_ROLES), ...known])];
}
function described(node, notes) {
    if (!notes.length)
        return node;
    const agency = notes.reduce((sum, note) => sum + LEVELS.indexOf(note.agency), 0) / notes.length;
    const quotes = thinned(notes, MOST_QUOTES).map(({ quote }) => quote);
    return {
        ...node,
        type: commonestFirst(notes.map(({ type }) => type))[0],
        roles: rolesOf(node.roles ?? [], notes),
        attributes: commonestFirst(notes.flatMap(({ attributes }) => attributes)).slice(0, MOST_ATTRIBUTES),
        agency: LEVELS[Math.round(agency)],
        highlight: quotes[0],
        evidence: evidenceOf([...node.evidence, ...quotes]) ?? node.evidence,
    };
}
/** Stage one's people, with stage three's trajectories. */
export function charactersOf({ book, sections, isLeft }, { nodes, idOf }) {
    const byPerson = (notes) => Map.groupBy(notes, ({ name }) => idOf(name));
    const descriptions = byPerson(notesOf(book, sections, "characters"));
    const feelings = byPerson(notesOf(book, sections, "feelings"));
    // A reader may have parted the two again.
    const joins = byPerson(notesOf(book, sections, "identities").filter(({ name, sameAs }) => idOf(name) === idOf(sameAs)));
    return nodes.map((node) => {
        const felt = (feelings.get(node.id) ?? []).map(({ emotion, quote }) => ({ emotion, valence: VALENCE[emotion], quote }));
        const joined = joins.get(node.id) ?? [];
        const revealed = joined.flatMap(({ name, sameAs, secret, quote }) => secret ? [{ name, sameAs, quote }] : []);
        const names = [node.label, ...node.otherNames, ...joined.flatMap(({ name, sameAs }) => [name, sameAs])];
        return {
            ...described(node, descriptions.get(node.id) ?? []),
            otherNames: [...new Set(names)].slice(1),
            trajectory: [...felt, ...node.trajectory.filter(({ quote }) => isLeft(quote))].sort(byQuote),
            ...(revealed.length > 0 && { revealed }),
        };
    });
}
