import { countByChapter } from "../../fold/reading.js";
import { sentenceCase } from "../../lexicon/grammar.js";
import { evidenceOf, } from "../../story-graph.js";
import { commonestFirst, shareOf, thinned } from "../../tally.js";
import { byQuote, notesOf } from "../notes.js";
import { idMaker } from "./events.js";
import { slugOf } from "./people.js";
const MOST_THEMES = 20;
const MOST_SHOWN = 6;
/** A section's themes come strongest first, and each counts for this much of the one before. */
const DECAY = 0.8;
export function tensionsOf({ book, sections }, { idOf }) {
    const endings = Map.groupBy(notesOf(book, sections, "resolved"), ({ id }) => id);
    const idFor = idMaker();
    const nodes = notesOf(book, sections, "tensions")
        .sort(byQuote)
        .map(({ id, label, type, parties, quote }) => {
        const resolution = endings.get(id)?.find((ending) => ending.quote.start >= quote.start)?.quote;
        return {
            id: idFor(`tension:${type}-${quote.start}`),
            kind: "tension",
            label: sentenceCase(label),
            type,
            parties: [...new Set(parties.map(idOf))],
            ...(resolution && { resolution }),
            evidence: [quote],
        };
    });
    const edges = nodes.flatMap(({ id: target, parties, evidence }) => parties.map((source) => ({ source, target, kind: "participation", role: "agent", evidence })));
    return { nodes, edges };
}
function weightOf(notes) {
    const rankOf = ({ section, at }) => section.notes?.themes.findIndex((note) => note.at === at) ?? 0;
    return notes.reduce((sum, note) => sum + DECAY ** rankOf(note), 0);
}
export function themesOf({ book, builtIn, sections }, plot) {
    const themes = [...Map.groupBy(notesOf(book, sections, "themes"), ({ label }) => `theme:${slugOf(label)}`)]
        .map(([id, notes]) => ({ id, notes, weight: weightOf(notes) }))
        .sort((a, b) => b.weight - a.weight)
        .slice(0, MOST_THEMES);
    const nodes = themes.flatMap(({ id, notes, weight }) => {
        const [first] = notes;
        const [abstraction] = commonestFirst(notes.map((note) => note.abstraction));
        const evidence = evidenceOf(thinned(notes, MOST_SHOWN).map(({ quote }) => quote));
        if (!first || !abstraction || !evidence)
            return [];
        return [
            {
                id,
                kind: "theme",
                label: first.label,
                abstraction,
                strength: shareOf(weight, themes[0]?.weight ?? weight),
                manifestations: [...new Set(thinned(notes, MOST_SHOWN).map(({ shown }) => shown))].filter(Boolean),
                mentionsByChapter: countByChapter(builtIn, notes.map(({ quote }) => quote.start)),
                evidence,
            },
        ];
    });
    const edges = themes.flatMap(({ id: target, notes }) => [...new Set(notes.flatMap(({ events }) => events))]
        .flatMap((id) => plot.noted.get(id) ?? [])
        .map(({ id: source, evidence }) => ({ source, target, kind: "manifestation", evidence })));
    return { nodes, edges };
}
