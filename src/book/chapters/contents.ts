import { shareOf } from "../draft.ts";
import { endsSentence, isContentsHeading, isTitleLike } from "./shapes.ts";
import type { Spot, Survey } from "./survey.ts";

const LONGEST_LISTING = 250;

const isProse = ({ text, label, link }: Spot): boolean =>
  !label && !link && (text.length > LONGEST_LISTING || (endsSentence(text) && !isTitleLike(text)));

/** Stretches of two or more numbered lines with no prose between them. */
function crowdedRuns({ spots }: Survey): Spot[][] {
  const runs: Spot[][] = [[]];
  for (const spot of spots) {
    const run = runs.at(-1) ?? [];
    if (spot.label) run.push(spot);
    else if (run.length && isProse(spot)) runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}

/** A list may run straight into the story, whose first headings count from the start again. */
function withoutRealHeadings(run: Spot[]): Spot[] {
  const opens = ({ label }: Spot): boolean => (label?.number ?? 2) <= 1 || label?.number === run[0]?.label?.number;
  const lastListed = run.findLastIndex((spot) => !opens(spot));
  return run.slice(0, lastListed + 1);
}

/** The numbered lines that only list headings: crowded together, and met again elsewhere or under "Contents". */
export function listedSpots(survey: Survey): Set<Spot> {
  const byNumber = Map.groupBy(survey.spots.filter((spot) => spot.label), (spot) => spot.label?.number);
  const listed = new Set(survey.spots.filter((spot) => spot.link && !spot.entry));
  for (const run of crowdedRuns(survey).map(withoutRealHeadings)) {
    const [first, last] = [run[0]?.index ?? 0, run.at(-1)?.index ?? 0];
    const words = new Set(run.map((spot) => spot.label?.word));
    if (words.size === run.length) continue;
    const repeated = shareOf(run, ({ label }) => {
      const same = byNumber.get(label?.number) ?? [];
      return (same[0]?.index ?? first) < first || (same.at(-1)?.index ?? last) > last;
    });
    const announced = survey.spots.slice(Math.max(0, first - 4), first).some((spot) => isContentsHeading(spot.text));
    const longEnough = run.length > 2 || first < survey.spots.length / 2;
    if (announced || (repeated > 0.5 && longEnough)) for (const spot of run) if (!spot.entry) listed.add(spot);
  }
  return listed;
}
