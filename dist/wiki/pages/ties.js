import { edgesOf } from "../../graph/story-graph.js";
import { count, listOf } from "../../wording.js";
import { literal, statement } from "../page.js";
import { CHAPTER } from "./chapters.js";
import { CHARACTER } from "./characters.js";
import { chapterPageAt, inBookOrder } from "./draft.js";
/** Someone with fewer ties than this is also linked to those they only share scenes with. */
const LEAST_COMPANIONS = 3;
const MOST_IN_LEAD = 6;
const TIE_RELATIONS = {
    friend: "allied_with",
    ally: "allied_with",
    rival: "contrasts_with",
    enemy: "contrasts_with",
};
/** What a tie is at each point where that changes: `engaged`, or only `warm`. */
export function stagesOf({ evolution }) {
    return evolution.map(({ type, label, warmth, quote }, at) => {
        const isNew = at ? label !== evolution[at - 1]?.label : type !== "associate";
        return { words: isNew || !warmth ? label : `on ${warmth} terms`, quote };
    });
}
export function addTies(draft) {
    const { pages, graph } = draft;
    const ties = edgesOf(graph, "relationship").flatMap((tie) => {
        const [one, other] = [pages.get(tie.source), pages.get(tie.target)];
        return one && other ? { tie, one, other } : [];
    });
    const stages = ties.flatMap(({ tie, ...pair }) => stagesOf(tie).map((stage) => ({ ...pair, ...stage })));
    for (const { one, other, words, quote } of stages.sort(inBookOrder)) {
        const told = (first, second) => `${first} and ${second}, ${statement(words)}`;
        one.observe(CHARACTER.ties, "relationship", told(literal(one.subject.name), other.link()), quote);
        other.observe(CHARACTER.ties, "relationship", told(one.link(), literal(other.subject.name)), quote);
        const chapter = chapterPageAt(draft, quote.start)?.page;
        if (!chapter?.shows(quote))
            chapter?.observe(CHAPTER.people, "relationship", told(one.link(), other.link()), quote);
    }
    const companions = new Map();
    for (const { tie, one, other } of ties) {
        const wanted = tie.evolution.length || [one, other].some((page) => (companions.get(page) ?? 0) < LEAST_COMPANIONS);
        if (!wanted)
            continue;
        for (const page of [one, other])
            companions.set(page, (companions.get(page) ?? 0) + 1);
        const together = `together in ${count(tie.momentsByChapter.filter(Boolean).length, "chapter")}`;
        const relation = TIE_RELATIONS[tie.type] ?? "associated_with";
        one.relate(relation, other, relation, tie.type === "associate" ? together : tie.label);
    }
    for (const page of companions.keys()) {
        const own = ties.filter(({ tie, one, other }) => tie.type !== "associate" && (one === page || other === page));
        const named = own
            .slice(0, MOST_IN_LEAD)
            .map(({ tie, one, other }) => `${(one === page ? other : one).link()} (${statement(tie.label)})`);
        if (named.length)
            page.lead.push(`Tied to ${listOf(named)}.`);
    }
}
export function addIdentities({ pages, graph }) {
    for (const { source, target, evidence } of edgesOf(graph, "identity")) {
        const [mask, face] = [pages.get(source), pages.get(target)];
        if (!mask || !face)
            continue;
        mask.observe(CHARACTER.who, "identity", `proves to be ${face.link()}`, evidence[0]);
        face.observe(CHARACTER.who, "identity", `also known as ${mask.link()}`, evidence[0]);
    }
}
