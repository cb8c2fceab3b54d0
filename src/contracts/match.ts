import { tokensOf } from "../search/terms.ts";
import type { Entry } from "./contract.ts";
import { anchorsOf, type Module } from "./modules.ts";

/** An entry, and its module's text when the contract was made, if a copy of that is left. */
export interface Sought<E extends Entry> {
  entry: E;
  body?: string;
}

const SHINGLE_WORDS = 3;
/** Words in a row that stand in more modules than this tell none apart. */
const MOST_HOLDERS = 20;
/** A shorter anchor, such as "Yes.", ends many scenes. */
const TELLING_ANCHOR_WORDS = 4;
const POINTS = { anchor: 0.4, shortAnchor: 0.1, ownTitle: 0.3, place: 0.1, least: 0.4 };
/** Such a title says where a module stands, and so passes to another when one is inserted. */
const NUMBERED_TITLE = /^(?:\p{L}+ )?(?:\d+|[ivxlc]+)$/u;

const plain = (text: string): string => tokensOf(text).join(" ");
const anchorKey = ({ start, end }: Entry["anchors"]): string => `${plain(start)}\n${plain(end)}`;
const placeKey = ({ chapter, title }: Pick<Module, "chapter" | "title">): string =>
  `${plain(chapter)}\n${plain(title)}`;

function shinglesOf(text: string): string[] {
  const words = tokensOf(text);
  return [...new Set(words.slice(SHINGLE_WORDS - 1).map((_, at) => words.slice(at, at + SHINGLE_WORDS).join(" ")))];
}

/** What a module can be known by, and how much each sign counts. */
function signsOf(names: Pick<Entry, "chapter" | "title" | "anchors">): [sign: string, points: number][] {
  const [start, end, title] = [plain(names.anchors.start), plain(names.anchors.end), plain(names.title)];
  const weight = (anchor: string): number =>
    anchor.split(" ").length >= TELLING_ANCHOR_WORDS ? POINTS.anchor : anchor ? POINTS.shortAnchor : 0;
  return [
    [`start:${start}`, weight(start)],
    [`end:${end}`, weight(end)],
    [`title:${title}`, title && !NUMBERED_TITLE.test(title) ? POINTS.ownTitle : 0],
    // An entry written by hand may have nothing else to go by.
    [`place:${placeKey(names)}`, start || end ? POINTS.place : POINTS.least],
  ];
}

function pairByLikeness<E extends Entry>(
  sought: readonly Sought<E>[],
  modules: readonly Module[],
  pairs: Map<Module, E>,
): void {
  const holders = new Map<string, Module[]>();
  for (const module of sought.length ? modules : []) {
    const signs = signsOf({ ...module, anchors: anchorsOf(module) }).map(([sign]) => sign);
    for (const key of [...signs, ...shinglesOf(module.body)]) {
      if (!holders.get(key)?.push(module)) holders.set(key, [module]);
    }
  }
  const candidates = sought.flatMap(({ entry, body }) => {
    const shingles = (body === undefined ? Object.values(entry.anchors) : [body]).flatMap(shinglesOf);
    const scores = new Map<Module, number>();
    for (const [key, points] of [...signsOf(entry), ...shingles.map((key) => [key, 1 / shingles.length] as const)]) {
      const holding = holders.get(key) ?? [];
      if (holding.length > MOST_HOLDERS) continue;
      for (const module of holding) scores.set(module, (scores.get(module) ?? 0) + points);
    }
    return [...scores].flatMap(([module, score]) => (score >= POINTS.least ? { entry, module, score } : []));
  });
  const taken = new Set<E>();
  for (const { entry, module } of candidates.sort((a, b) => b.score - a.score)) {
    if (taken.has(entry) || pairs.has(module)) continue;
    taken.add(entry);
    pairs.set(module, entry);
  }
}

/** Finds entries' modules: by their whole text, then by both anchors, then by what is left of either and the title. */
export function matchModules<E extends Entry>(
  sought: readonly Sought<E>[],
  modules: readonly Module[],
): Map<Module, E> {
  const pairs = new Map<Module, E>();
  let left = sought;
  const pairBy = (keyOfSought: (one: Sought<E>) => string | undefined, keyOf: (module: Module) => string): void => {
    const free = Map.groupBy<string | undefined, Module>(
      modules.filter((module) => !pairs.has(module)),
      keyOf,
    );
    left = left.filter((one) => {
      const module = free.get(keyOfSought(one))?.shift();
      if (module) pairs.set(module, one.entry);
      return !module;
    });
  };
  pairBy(
    ({ body }) => body || undefined,
    ({ body }) => body,
  );
  pairBy(
    ({ entry }) => (entry.anchors.start ? anchorKey(entry.anchors) : undefined),
    (module) => anchorKey(anchorsOf(module)),
  );
  pairByLikeness(
    left,
    modules.filter((module) => !pairs.has(module)),
    pairs,
  );
  return pairs;
}
