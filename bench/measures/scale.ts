// Cost per word at ten times a usual novel, against a usual novel of 100,000 words.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NOVEL, report, scratch } from "../support/figures.ts";

const USUAL_CHARACTERS = 580_000;
const MOST_GROWTH = 1.3;

// From the middle, so that no header or licence cuts the copies short.
const source = readFileSync(NOVEL, "utf8").slice(50_000, -50_000);
const textOf = (length: number): string => source.repeat(Math.ceil(length / source.length)).slice(0, length);

function costPerWord(text: string): { ms: number; megabytes: number } {
  const path = join(scratch(), "book.txt");
  writeFileSync(path, text);
  const script = join(import.meta.dirname, "../support/scale-run.ts");
  return JSON.parse(execFileSync(process.execPath, [script, path], { encoding: "utf8" }));
}

const shapes = { "in paragraphs": (text: string) => text, "as one line": (text: string) => text.replace(/\s+/g, " ") };
for (const [shape, reshape] of Object.entries(shapes)) {
  const usual = costPerWord(reshape(textOf(USUAL_CHARACTERS)));
  const tenfold = costPerWord(reshape(textOf(10 * USUAL_CHARACTERS)));
  report(`Time a word at ten times the length, ${shape}`, tenfold.ms / usual.ms, "times", { most: MOST_GROWTH });
  report(`Memory a word, ${shape}`, tenfold.megabytes / usual.megabytes, "times", { most: MOST_GROWTH });
}
