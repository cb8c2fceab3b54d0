// One long novel through the library, in a new process and a new vault.
import { openNarrative } from "../../dist/index.js";
import { NOVEL, peakMegabytes, percentile, report, scratch, timed } from "../support/figures.ts";
import { queriesFrom } from "../support/queries.ts";

const { run, close } = await openNarrative({ vault: scratch(), model: "none" });
const imported = await timed(() => run("import", { path: NOVEL }));
const { id: book, words } = imported.value;
report(`Import and index ${words.toLocaleString("en")} words`, imported.ms / 1000, "s", { most: 5 });
report("Analyse", (await timed(() => run("analyze", { book }))).ms / 1000, "s", { most: 10 });
report("Graph at another horizon", (await timed(() => run("graph", { book, upto: "60%" }))).ms, "ms");

const times: number[] = [];
for (const [index, query] of queriesFrom((await run("text", { book })).text, 420).entries()) {
  times.push((await timed(() => run("search", { book, query, upto: index % 3 ? "end" : "60%" }))).ms);
}
report("Search, median of 420 queries", percentile(times, 0.5), "ms");
report("Search, p95", percentile(times, 0.95), "ms", { most: 20 });
report("Peak memory", peakMegabytes(), "MB", { most: 500 });
await close();
