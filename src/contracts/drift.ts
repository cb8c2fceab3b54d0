import { diffArrays } from "diff/lib/diff/array.js";
import { singleSpaced } from "../wording.ts";
import { matchModules, type Sought } from "./match.ts";
import { anchorsOf, type Module } from "./modules.ts";
import type { Contract, Declared } from "./read.ts";

export type DriftKind = "added" | "removed" | "restored" | "edited" | "moved" | "renamed";

export interface Drift {
  module_id: string;
  title: string;
  chapter: string;
  kinds: DriftKind[];
}

/** A module of the manuscript as it now is, with its entry unless it is new. */
export interface Placed {
  id: string;
  module: Module;
  entry?: Declared;
  kinds: DriftKind[];
}

export interface Comparison {
  placed: Placed[];
  removed: Declared[];
}

const ID_DIGITS = 3;

const spaced = (text: string): string => singleSpaced(text).normalize();

function isEdited({ entry, body }: Sought<Declared>, module: Module): boolean {
  if (body !== undefined) return spaced(body) !== spaced(module.body);
  const { start, end } = anchorsOf(module);
  return (
    Boolean(entry.anchors.start) && spaced(`${entry.anchors.start} ${entry.anchors.end}`) !== spaced(`${start} ${end}`)
  );
}

/** The fewest entries whose moving explains the new order. */
function movedAmong(before: Declared[], after: Declared[]): Set<Declared> {
  const [old, fresh] = [new Set(before), new Set(after)];
  const changes = diffArrays(
    before.filter((entry) => fresh.has(entry)),
    after.filter((entry) => old.has(entry)),
  );
  return new Set(changes.flatMap(({ added, value }) => (added ? value : [])));
}

/** Sets a contract against a manuscript. `earlier` are the modules that it was made from, if a copy is left. */
export function compare(
  { entries, retired }: Contract,
  modules: readonly Module[],
  earlier: readonly Module[] = [],
): Comparison {
  const unsought = entries.map((entry) => ({ entry }));
  const bodies = new Map([...matchModules(unsought, earlier)].map(([{ body }, entry]) => [entry, body]));
  const pairs = matchModules(
    entries.map((entry) => ({ entry, body: bodies.get(entry) })),
    modules,
  );
  const restored = matchModules(
    retired.map((entry) => ({ entry })),
    modules.filter((module) => !pairs.has(module)),
  );
  const found = modules.flatMap((module) => pairs.get(module) ?? []);
  const moved = movedAmong(entries, found);
  // Ids are never reused or renumbered, so that whatever refers to one stays true.
  let highest = Math.max(0, ...[...entries, ...retired].map(({ id }) => Number(/^M(\d{1,9})$/.exec(id)?.[1] ?? 0)));
  const placed = modules.map((module): Placed => {
    const entry = pairs.get(module) ?? restored.get(module);
    if (!entry) return { id: `M${String(++highest).padStart(ID_DIGITS, "0")}`, module, kinds: ["added"] };
    const signs: [DriftKind, boolean][] = [
      ["restored", restored.has(module)],
      ["edited", isEdited({ entry, body: bodies.get(entry) }, module)],
      ["moved", moved.has(entry)],
      ["renamed", entry.title !== module.title || entry.chapter !== module.chapter],
    ];
    return { id: entry.id, module, entry, kinds: signs.flatMap(([kind, holds]) => (holds ? kind : [])) };
  });
  const kept = new Set(found);
  return { placed, removed: entries.filter((entry) => !kept.has(entry)) };
}

export function driftOf({ placed, removed }: Comparison): Drift[] {
  return [
    ...placed.flatMap(({ id, module: { title, chapter }, kinds }) =>
      kinds.length ? { module_id: id, title, chapter, kinds } : [],
    ),
    ...removed.map(({ id, title, chapter }): Drift => ({ module_id: id, title, chapter, kinds: ["removed"] })),
  ];
}
