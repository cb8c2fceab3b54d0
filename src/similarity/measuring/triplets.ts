import pLimit from "p-limit";
import { readTextFile } from "../../common/text-file.ts";
import { NarrativeError } from "../../errors.ts";
import type { Watch } from "../../jobs/progress.ts";
import { count } from "../../wording.ts";
import { hashOf, type Story, sampleStory } from "../story.ts";

/** An anchor and two candidates. */
export type Trio<T> = [anchor: T, a: T, b: T];

export interface Triplet {
  /** Its number in the file, from 1. */
  line: number;
  /** The line as it was written, with any further fields. */
  source: string;
  texts: Trio<string>;
  aIsCloser: boolean;
}

const TEXT_FIELDS = ["anchor_text", "text_a", "text_b"] as const;
const SHAPE = "Each line is one JSON object with anchor_text, text_a, text_b and text_a_is_closer.";
const LINES_NAMED = 5;
const AT_ONCE = 8;

/** The triplet, or what is wrong with the line. */
function parseLine(source: string, line: number): Triplet | string {
  let row: Record<string, unknown> | null;
  try {
    row = JSON.parse(source);
  } catch {
    return "is not JSON";
  }
  if (typeof row !== "object" || row === null || Array.isArray(row)) return "is not a JSON object";
  const texts = TEXT_FIELDS.map((field) => row[field]);
  const lacking = texts.findIndex((text) => typeof text !== "string" || !/\p{L}/u.test(text));
  if (lacking >= 0) return `has no story in "${TEXT_FIELDS[lacking]}"`;
  if (typeof row.text_a_is_closer !== "boolean") return 'needs true or false in "text_a_is_closer"';
  return { line, source, texts: texts as Trio<string>, aIsCloser: row.text_a_is_closer };
}

export async function readTriplets(path: string): Promise<Triplet[]> {
  const lines = (await readTextFile(path, "a JSONL file of triplets")).text.split(/\r\n?|\n/);
  const triplets: Triplet[] = [];
  const faults: { line: number; fault: string }[] = [];
  for (const [index, source] of lines.entries()) {
    if (!source.trim() || faults.length > LINES_NAMED) continue;
    const parsed = parseLine(source.trim(), index + 1);
    if (typeof parsed === "string") faults.push({ line: index + 1, fault: parsed });
    else triplets.push(parsed);
  }
  const named = faults.slice(0, LINES_NAMED).map(({ line, fault }) => `line ${line} ${fault}`);
  const more = faults.length > LINES_NAMED ? "; and there are more" : "";
  if (named.length) throw new NarrativeError("invalid_input", `In ${path}, ${named.join("; ")}${more}.`, SHAPE);
  if (!triplets.length) throw new NarrativeError("invalid_input", `${path} holds no triplets.`, SHAPE);
  return triplets;
}

export const storiesOf = ({ texts }: Triplet): Trio<Story> => texts.map(sampleStory) as Trio<Story>;

/** Tells stories apart by their letters and digits alone, so that a copy with other spacing is still found. */
export const identitiesOf = ({ texts }: Triplet): string[] =>
  texts.map((text) =>
    hashOf(
      text
        .normalize("NFKC")
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, ""),
    ),
  );

function onLine(line: number, error: unknown): unknown {
  if (!(error instanceof NarrativeError) || ["cancelled", "budget_reached"].includes(error.code)) return error;
  return new NarrativeError(error.code, `Line ${line}: ${error.reason}`, error.remedy, { cause: error });
}

/** Works on a few triplets at once, with progress. A failure names its line, and no further work starts. */
export async function mapTriplets<T>(
  triplets: readonly Triplet[],
  { signal, progress }: Watch,
  doing: string,
  work: (triplet: Triplet) => Promise<T>,
): Promise<T[]> {
  const limit = pLimit(AT_ONCE);
  const step = `${doing} ${count(triplets.length, "triplet")}`;
  let done = 0;
  return limit.map(triplets, async (triplet) => {
    try {
      signal.throwIfAborted();
      const result = await work(triplet);
      progress({ step, done: ++done, total: triplets.length });
      return result;
    } catch (error) {
      limit.clearQueue();
      throw onLine(triplet.line, error);
    }
  });
}
