import { BONDS } from "../lexicon/bonds.js";
import { inverseOf, pairKey } from "./bonds.js";
import { quoteAround, spanAt } from "./reading.js";
import { referentOf } from "./referents.js";
import { tellsFact } from "./tellings.js";
export const ASSOCIATES = { type: "associate", label: "share scenes" };
const plural = (noun) => `${noun.replace(/y$/, "ie")}s`;
function fromBond(stated) {
    const { owner, other, noun, quote } = stated;
    const bond = BONDS.get(noun);
    if (!bond)
        return [];
    const inverse = inverseOf(stated);
    const label = noun === inverse ? plural(noun) : (bond.leads ? [noun, inverse] : [inverse, noun]).join(" and ");
    return [
        {
            pair: bond.leads ? [other, owner] : [owner, other],
            quote,
            bond: { type: bond.type, label: bond.type === "spouse" ? "married" : label },
        },
    ];
}
const REFUSED = { type: "associate", label: "proposal refused" };
const MADE_BY = {
    marriage: { type: "spouse", label: "married" },
    engagement: { type: "betrothed", label: "engaged" },
    elopement: { type: "romantic", label: "eloped" },
    proposal: { type: "romantic", label: "proposal" },
    refusal: REFUSED,
    love: { type: "romantic", label: "courtship" },
};
function fromEpisode(reading, { main, tellings }) {
    const { type, weight } = main.finding.sense;
    const [a, b, bond] = [main.a?.person, main.b?.person, MADE_BY[type]];
    const sure = reading.brief || main.sureness >= 0.6 || tellings.length > 1;
    return a && b && bond && sure && weight >= 7 && (main.finding.tense !== "said" || type !== "love")
        ? [{ pair: [a, b], quote: quoteAround(reading, main), bond }]
        : [];
}
/** One remark may be a mood or a mistake, so in a long story warmth turns only when the next remark agrees. */
function fromRegards(reading, kin) {
    const remarks = reading.regards.filter(tellsFact(reading)).flatMap((finding) => {
        const a = finding.a && referentOf(reading, finding.a, kin);
        const b = finding.b && referentOf(reading, finding.b, kin, a?.person);
        if (!a?.person || !b?.person || a.person === b.person)
            return [];
        const plain = Math.min(a.sureness, b.sureness) === 1 && !spanAt(reading.turns, finding.start);
        return { pair: [a.person, b.person], finding, plain };
    });
    return [...Map.groupBy(remarks, ({ pair }) => pairKey(...pair)).values()].flatMap((ofPair) => ofPair
        .filter(({ finding, plain }, index) => reading.brief ||
        (ofPair[index + 1] ? ofPair[index + 1]?.finding.sense === finding.sense : plain && index === 0))
        .map(({ pair, finding }) => ({ pair, quote: quoteAround(reading, finding), warmth: finding.sense })));
}
/** The turnings of each pair, in order, by `pairKey`. */
export function turningsOf(reading, bonds, episodes, kin) {
    const turnings = [
        ...bonds.flatMap(fromBond),
        ...episodes.flatMap((episode) => fromEpisode(reading, episode)),
        ...fromRegards(reading, kin),
    ];
    return Map.groupBy(turnings.sort((a, b) => a.quote.start - b.quote.start), ({ pair }) => pairKey(...pair));
}
// A bond gives way only to a closer one: the married are not engaged again by a memory of it.
const CLOSENESS = {
    associate: 0,
    romantic: 2,
    betrothed: 3,
    spouse: 4,
    parent: 5,
    sibling: 5,
};
const closeness = (type) => CLOSENESS[type] ?? 1;
/** A pair's stages, and the order in which the last bond names the two. */
export function stagesOf(turnings) {
    const stages = [];
    let pair;
    for (const { bond, warmth, quote, pair: named } of turnings) {
        const last = stages.at(-1) ?? ASSOCIATES;
        if (bond === REFUSED && last.type === "romantic") {
            // They are again what they were before.
            stages.push({ ...bond, type: stages.findLast(({ type }) => type !== "romantic")?.type ?? bond.type, quote });
        }
        else if (bond && closeness(bond.type) > closeness(last.type)) {
            // Kin were kin before the text said so, and a feeling seen earlier is not a stage on the way.
            if (bond.type === "parent" || bond.type === "sibling")
                stages.length = 0;
            // Enemies who become engaged are enemies no longer.
            stages.push({ ...bond, ...(last.warmth === "warm" && { warmth: last.warmth }), quote });
            pair = named;
        }
        else if (warmth && warmth !== last.warmth) {
            stages.push({ type: last.type, label: last.label, warmth, quote });
        }
    }
    return { stages, pair };
}
