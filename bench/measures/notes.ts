// The wiki of one long novel, and then search among 10,000 notes cut from that novel's own paragraphs.
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openNarrative } from "../../dist/index.js";
import { NOVEL, peakMegabytes, percentile, report, scratch, timed } from "../support/figures.ts";
import { queriesFrom } from "../support/queries.ts";

const NOTES = 10_000;
const PARAGRAPHS_A_NOTE = 3;
const NOTES_A_FOLDER = 200;

const vault = scratch();
const { run, close } = await openNarrative({ vault, model: "none" });
const { id: book } = await run("import", { path: NOVEL });
const built = await timed(() => run("wiki", { book }));
const linted = await timed(() => run("lint", { book }));
report("Wiki with no model", built.ms / 1000, "s");
report("Notes in it", linted.value.notes, "notes", { least: 80 });
report("Lint", linted.ms / 1000, "s");
report("Findings", linted.value.findings.length, "findings", { most: 0 });

const { text } = await run("text", { book });
const paragraphs = [...text.matchAll(/[^\n]{80,}/g)];
const pathOf = (note: number): string => join(vault, "notes", `${Math.floor(note / NOTES_A_FOLDER)}`, `${note}.md`);
for (let note = 0; note < NOTES; note++) {
  const own = Array.from(
    { length: PARAGRAPHS_A_NOTE },
    (_, at) => paragraphs[(note * 7 + at * 1009) % paragraphs.length],
  );
  const reach = note % 2 ? `book: ${book}\nupto: ${own[0]?.index}\nrevision: 1\n` : "";
  // The number makes each paragraph a new one, which needs a vector of its own.
  const body = own.map((paragraph) => `${paragraph?.[0]} (${note})`).join("\n\n");
  mkdirSync(join(pathOf(note), ".."), { recursive: true });
  writeFileSync(
    pathOf(note),
    `---\ntags: [t${note % 20}]\ncreated: 2025-0${1 + (note % 9)}-01\n${reach}---\n${body}\n`,
  );
}
await run("bookmark", { book, place: "60%" });
report("Index 10,000 notes", (await timed(() => run("notes", { action: "sync" }))).ms / 1000, "s");
report("Look them over with nothing changed", (await timed(() => run("notes", { action: "sync" }))).ms, "ms");

// The watcher starts with the first search, and until it is set every search looks the files over.
await run("notes", { action: "search", text: "first" });
await sleep(5_000);
const filters = [{}, { book }, { tags: ["t3"] }, { halfLifeDays: 30 }];
const times: number[] = [];
const cpuTimes: number[] = [];
for (const [at, query] of queriesFrom(text, 420).entries()) {
  const before = process.threadCpuUsage();
  times.push((await timed(() => run("notes", { action: "search", text: query, ...filters[at % filters.length] }))).ms);
  const { user, system } = process.threadCpuUsage(before);
  cpuTimes.push((user + system) / 1000);
  await sleep(1);
}
report("Note search, median of 420 queries", percentile(times, 0.5), "ms");
report("Note search, p95", percentile(times, 0.95), "ms", { most: 50 });
report("Note search, p95 of processor time", percentile(cpuTimes, 0.95), "ms");

appendFileSync(pathOf(0), "\nZymurgy.\n");
const seen = await timed(async () => {
  while (!(await run("notes", { action: "search", text: "zymurgy" })).hits?.length) await sleep(20);
});
report("From an outside edit until it is found", seen.ms / 1000, "s", { most: 2 });
report("Peak memory", peakMegabytes(), "MB");
await close();
