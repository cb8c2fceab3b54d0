import { countByChapter } from "../../fold/reading.ts";
import { sentenceCase } from "../../lexicon/grammar.ts";
import {
  evidenceOf,
  type ManifestationEdge,
  type ParticipationEdge,
  type TensionNode,
  type ThemeNode,
} from "../../story-graph.ts";
import { commonestFirst, shareOf, thinned } from "../../tally.ts";
import { byQuote, type Dated, notesOf } from "../notes.ts";
import { idMaker, type Plot } from "./events.ts";
import { type People, type Sources, slugOf } from "./people.ts";

const MOST_THEMES = 20;
const MOST_SHOWN = 6;
/** A section's themes come strongest first, and each counts for this much of the one before. */
const DECAY = 0.8;

export function tensionsOf(
  { book, sections }: Sources,
  { idOf }: People,
): { nodes: TensionNode[]; edges: ParticipationEdge[] } {
  const endings = Map.groupBy(notesOf(book, sections, "resolved"), ({ id }) => id);
  const idFor = idMaker();
  const nodes = notesOf(book, sections, "tensions")
    .sort(byQuote)
    .map(({ id, label, type, parties, quote }): TensionNode => {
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
  const edges = nodes.flatMap(({ id: target, parties, evidence }) =>
    parties.map((source): ParticipationEdge => ({ source, target, kind: "participation", role: "agent", evidence })),
  );
  return { nodes, edges };
}

function weightOf(notes: readonly Dated<"themes">[]): number {
  const rankOf = ({ section, at }: Dated<"themes">): number =>
    section.notes?.themes.findIndex((note) => note.at === at) ?? 0;
  return notes.reduce((sum, note) => sum + DECAY ** rankOf(note), 0);
}

export function themesOf(
  { book, builtIn, sections }: Sources,
  plot: Plot,
): { nodes: ThemeNode[]; edges: ManifestationEdge[] } {
  const themes = [...Map.groupBy(notesOf(book, sections, "themes"), ({ label }) => `theme:${slugOf(label)}`)]
    .map(([id, notes]) => ({ id, notes, weight: weightOf(notes) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_THEMES);
  const nodes = themes.flatMap(({ id, notes, weight }): ThemeNode[] => {
    const [first] = notes;
    const [abstraction] = commonestFirst(notes.map((note) => note.abstraction));
    const evidence = evidenceOf(thinned(notes, MOST_SHOWN).map(({ quote }) => quote));
    if (!first || !abstraction || !evidence) return [];
    return [
      {
        id,
        kind: "theme",
        label: first.label,
        abstraction,
        strength: shareOf(weight, themes[0]?.weight ?? weight),
        manifestations: [...new Set(thinned(notes, MOST_SHOWN).map(({ shown }) => shown))].filter(Boolean),
        mentionsByChapter: countByChapter(
          builtIn,
          notes.map(({ quote }) => quote.start),
        ),
        evidence,
      },
    ];
  });
  const edges = themes.flatMap(({ id: target, notes }) =>
    [...new Set(notes.flatMap(({ events }) => events))]
      .flatMap((id) => plot.noted.get(id) ?? [])
      .map(({ id: source, evidence }): ManifestationEdge => ({ source, target, kind: "manifestation", evidence })),
  );
  return { nodes, edges };
}
