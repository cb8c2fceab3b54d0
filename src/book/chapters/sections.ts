import type { ChapterKind } from "../book.ts";
import { commonest, oneLine, shareOf } from "../draft.ts";
import { endsSentence, isCapitals, isCredit, isTitleLike, matterOf } from "./shapes.ts";
import { type Convention, type Spot, type Survey, sizesUnder } from "./survey.ts";
import { depthOf, levelOf } from "./titled.ts";

/** A chapter, still in terms of blocks. */
export interface Section {
  title: string;
  kind: ChapterKind;
  /** The block that it starts at, and the first block after its heading. */
  from: number;
  textFrom: number;
  number?: number;
  part?: string;
}

interface Mark {
  spot: Spot;
  role: "chapter" | "part" | "extra" | "front" | "back";
}

/** Up to this much under a part's heading is its epigraph, and goes with the chapter that follows. */
const LONGEST_EPIGRAPH = 1500;
/** Less than this before the first chapter is a title page or a note, not the opening of the story. */
const SHORTEST_OPENING = 1500;

/** How a heading stands to the chapters' own: below 0 it is larger, at 0 the same. Undefined where nothing says. */
function ranking(heads: Spot[]): (spot: Spot) => number | undefined {
  const usual = [depthOf, levelOf].map((tierOf) => ({ tierOf, tier: commonest(heads.map(tierOf)) }));
  return (spot) => {
    const steps = usual.flatMap(({ tierOf, tier }) => (tier ? (tierOf(spot) ?? Number.NaN) - tier : []));
    if (Number.isNaN(steps[0] ?? Number.NaN)) return undefined;
    return steps.find((step) => step > 0) ?? steps[0];
  };
}

function roleOf(spot: Spot, first: Spot, last: Spot, rank: number | undefined): Mark["role"] | undefined {
  const [before, after] = [spot.index < first.index, spot.index > last.index];
  const stands = Boolean(spot.level ?? spot.entry) || isTitleLike(spot.text.replace(/[.:]$/, ""));
  const inner = rank !== undefined && rank > 0;
  const matter = stands && spot.matter !== "body" ? matterOf(spot.name) : undefined;
  if (spot.matter === "front" || spot.matter === "back") {
    return (before || after) && (spot.entry || matter) ? (before ? "front" : "back") : undefined;
  }
  if (matter === "front" || matter === "back") {
    if (before || (after && !(inner && first.entry))) return before ? "front" : "back";
    return rank === 0 && !after ? "extra" : undefined;
  }
  if (spot.label?.role === "part" && first.label?.word !== spot.label.word && (stands || !spot.label.title || spot.spaced)) return "part";
  if (matter && !inner) return "extra";
  if (spot.label?.role === "chapter" && spot.label.word !== first.label?.word && before && stands) return "extra";
  if (rank === undefined || inner || isCredit(spot.name)) return undefined;
  return rank < 0 ? "part" : "extra";
}

/** Drops what only looks like a section, and settles what lies before the story and after it. */
function settled(marks: Mark[], survey: Survey): Mark[] {
  const sizes = sizesUnder(marks.map(({ spot }) => spot), survey.length);
  const firstChapter = marks.findIndex(({ role }) => role === "chapter");
  const lastChapter = marks.findLastIndex(({ role }) => role === "chapter");
  const laterPart = marks.some(({ role }, index) => role === "part" && index > firstChapter);
  const lastFront = marks.findLastIndex(({ role }) => role === "front");
  let ended = false;
  return marks.flatMap((mark, index): Mark[] => {
    const { spot, role } = mark;
    const size = sizes[index] ?? 0;
    ended ||= role === "back";
    if (role === "chapter" || role === "front" || role === "back") return [mark];
    const named = Boolean(matterOf(spot.name) ?? spot.label?.word) || spot.matter === "body";
    if (index > lastChapter && (ended || (!named && size < SHORTEST_OPENING / 5))) {
      if (!named || !size) return size ? [{ spot, role: "back" }] : [];
      return [{ spot, role: matterOf(spot.name) === "closing" ? "extra" : "back" }];
    }
    if (index > firstChapter) return role === "part" || size ? [mark] : [];
    if (index < lastFront && (size < SHORTEST_OPENING || !named)) return spot.entry && size ? [{ spot, role: "front" }] : [];
    // A larger heading that never comes again is the book's title.
    if (role === "part") return spot.label?.role === "part" || (laterPart && index === firstChapter - 1) ? [mark] : [];
    const under = survey.spots.slice(spot.index + 1, marks[index + 1]?.spot.index);
    const hasProse = under.some(({ text, label }) => !label && !isTitleLike(text));
    return (named ? hasProse : size >= SHORTEST_OPENING) ? [mark] : [];
  });
}

/** The title that a bare "Chapter 3" has in the paragraph below it. */
function subtitleOf(spot: Spot, { spots }: Survey): Spot | undefined {
  const next = spots[spot.index + 1];
  const bare = spot.label && spot.text.length < 40 && !/\n/.test(spot.text) && !(spot.text === spot.name && spot.label.title);
  if (!bare || !next || next.label?.word || next.index === spots.length - 1 || (next.entry && !next.level)) return undefined;
  const titled = isTitleLike(next.text) && (isCapitals(next.text) || !endsSentence(next.text) || spots[next.index + 1]?.spaced);
  return next.level || titled ? next : undefined;
}

function titleOf(spot: Spot, subtitle?: Spot): string {
  const [head = "", ...rest] = [...spot.name.split("\n"), ...(subtitle && spot.name === spot.text ? [subtitle.text] : [])];
  const joint = spot.label && /[\p{L}\p{N}]$/u.test(head) && head.length < 30 ? ": " : " ";
  return oneLine(rest.length ? head + joint + rest.join(" ") : head);
}

/** The book's own numbers where they run through once, else places in the order. */
function numbersOf({ heads }: Convention): number[] {
  let last = -1;
  const own = heads.map(({ label }) => {
    last = label ? (label.number ?? last + 1) : Number.NaN;
    return last;
  });
  const rising = own.every((number, index) => number > (own[index - 1] ?? -1) && (!index || number < (own[index - 1] ?? 0) + 10));
  return rising && (own[0] ?? 0) < 1000 ? own : heads.map((_head, index) => index + 1);
}

/** Text before the first heading is a title page, unless the story has plainly begun. */
function withOpening(sections: Section[], convention: Convention, { spots }: Survey): Section[] {
  const [first] = sections;
  if (!first?.from) return sections;
  const above = spots.slice(0, first.from);
  const prose = above.filter(({ text, label, matter }) => !label && matter !== "front" && endsSentence(text));
  const size = prose.reduce((total, { text }) => total + text.length, 0);
  const headless = convention.numbered ? first.number === 2 : first.kind === "body";
  const story = headless && size >= SHORTEST_OPENING / (convention.numbered ? 10 : 1);
  const opening: Section = story
    ? { title: "Opening", kind: "body", from: 0, textFrom: 0, ...(first.number === 2 && { number: 1 }) }
    : { title: "Front matter", kind: "front", from: 0, textFrom: 0 };
  return [opening, ...sections];
}

/** Builds the whole table around the chapters' headings: parts, prologues, front matter and back matter. */
export function sectionsAround(convention: Convention, survey: Survey, listed: Set<Spot>): Section[] {
  const { heads } = convention;
  const [first, last] = [heads[0], heads.at(-1)];
  if (!first || !last) return [];
  const numbers = new Map(numbersOf(convention).map((number, index) => [heads[index], number]));
  const subtitled = shareOf(heads, (head) => subtitleOf(head, survey) && !numbers.has(subtitleOf(head, survey))) > 0.5;
  const subtitles = new Set(subtitled ? heads.map((head) => subtitleOf(head, survey)) : []);
  const rankOf = ranking(heads);
  const marks = survey.spots.flatMap((spot): Mark[] => {
    if (numbers.has(spot)) return [{ spot, role: "chapter" }];
    const role = listed.has(spot) || subtitles.has(spot) ? undefined : roleOf(spot, first, last, rankOf(spot));
    return role ? [{ spot, role }] : [];
  });

  const kept = settled(marks, survey);
  const sizes = sizesUnder(kept.map(({ spot }) => spot), survey.length);
  const sections: Section[] = [];
  let part: string | undefined;
  let partFrom: number | undefined;
  for (const [index, { spot, role }] of kept.entries()) {
    const below = role === "part" || (subtitled && role === "chapter") ? subtitleOf(spot, survey) : undefined;
    const subtitle = below === kept[index + 1]?.spot ? undefined : below;
    const title = titleOf(spot, subtitle);
    const from = partFrom ?? spot.index;
    if (role === "part") part = title;
    partFrom = role === "part" && (sizes[index] ?? 0) <= LONGEST_EPIGRAPH && index < kept.length - 1 ? from : undefined;
    if (partFrom !== undefined) continue;
    const kind = role === "front" || role === "back" ? role : "body";
    const hasHeading = spot.level !== undefined || oneLine(spot.text.slice(0, 500)) === oneLine(spot.name) || (spot.text.length < 200 && isTitleLike(spot.text));
    const textFrom = (subtitle ?? spot).index + (hasHeading ? 1 : 0);
    const number = numbers.get(spot);
    sections.push({ title, kind, from, textFrom, ...(number !== undefined && { number }), ...(kind === "body" && part && { part }) });
  }
  return withOpening(sections, convention, survey);
}
