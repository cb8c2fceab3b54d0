// A warm search beside the SQL under it, and across a library of 100 novels.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { openNarrative } from "../../dist/index.js";
import { NOVEL, percentile, report, scratch, timed } from "../support/figures.ts";
import { queriesFrom } from "../support/queries.ts";

const NOVELS = 100;
const NOVEL_CHARACTERS = 460_000;

/** Counts the time that this process spends in FTS5 and sqlite-vec queries. */
function clockQueries(): { ms: number } {
  const spent = { ms: 0 };
  const statement = Object.getPrototypeOf(new Database(":memory:").prepare("select 1"));
  for (const method of ["get", "all"]) {
    const original = statement[method];
    statement[method] = function (this: Database.Statement, ...values: unknown[]): unknown {
      const start = performance.now();
      const rows = original.apply(this, values);
      if (/sentences\(|vec_distance/.test(this.source)) spent.ms += performance.now() - start;
      return rows;
    };
  }
  return spent;
}

const source = readFileSync(NOVEL, "utf8");
const queries = queriesFrom(source, 210);
const { run, close } = await openNarrative({ vault: scratch(), model: "none" });
const { id: book } = await run("import", { path: NOVEL });

async function searchAll(scope: { book?: string }): Promise<number[]> {
  const times: number[] = [];
  for (const query of queries) times.push((await timed(() => run("search", { query, ...scope }))).ms);
  return times;
}

await searchAll({ book });
const bare = clockQueries();
const total = (await searchAll({ book })).reduce((sum, ms) => sum + ms, 0);
report("A warm search of the novel, mean", total / queries.length, "ms");
report("Against the FTS5 and sqlite-vec queries under it", total / bare.ms, "times", { most: 2 });

// Overlapping stretches of the one novel, so that every query matches in every book: harder than a real library.
await run("remove", { book, confirm: true });
const path = join(scratch(), "novel.txt");
const story = source.slice(50_000, -50_000);
for (let index = 0; index < NOVELS; index++) {
  const start = Math.floor((index * (story.length - NOVEL_CHARACTERS)) / NOVELS);
  writeFileSync(path, story.slice(start, start + NOVEL_CHARACTERS));
  await run("import", { path, title: `Novel ${index + 1}` });
}
const times = await searchAll({});
report(`Across ${NOVELS} novels of 80,000 words, median`, percentile(times, 0.5), "ms");
report("The same, p95", percentile(times, 0.95), "ms", { most: 150 });
await close();
