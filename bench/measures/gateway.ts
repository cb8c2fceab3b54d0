// The real gateway's event loop while its tools work on the novel, beside the same gateway at rest.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startGateway } from "../../test/gateway/support/gateway.ts";
import { NOVEL, report, scratch } from "../support/figures.ts";

// The host goes on loading and checking its databases for a while after it is ready.
const SETTLING_MS = 30_000;

const probeFile = join(scratch(), "stalls");
const gateway = await startGateway({
  env: { NODE_OPTIONS: `--import=${import.meta.resolve("../support/loop-probe.mjs")}`, LOOP_PROBE_FILE: probeFile },
  settings: { model: "none" },
});

async function longestHold(work: () => Promise<unknown>): Promise<number> {
  const start = Date.now();
  await work();
  await sleep(100);
  const stalls = readFileSync(probeFile, "utf8")
    .split("\n")
    .map((line) => line.split(" ").map(Number));
  return Math.max(0, ...stalls.flatMap(([at = 0, heldMs = 0]) => (at > start ? heldMs : [])));
}

async function call(tool: string, args: object): Promise<{ id: string }> {
  const { result } = await gateway.invoke(tool, args);
  if (!result || result.details.status === "error") throw new Error(`${tool} failed: ${JSON.stringify(result)}`);
  return result.details;
}

try {
  copyFileSync(NOVEL, join(gateway.workspace, "novel.txt"));
  await call("narrative_books", {});
  await sleep(SETTLING_MS);
  report("Longest hold of the event loop at rest, in 10 s", await longestHold(() => sleep(10_000)), "ms");
  const held = await longestHold(async () => {
    const { id: book } = await call("narrative_import", { path: "novel.txt" });
    await call("narrative_analyze", { book });
    await call("narrative_characters", { book });
    await call("narrative_search", { book, query: "the treasure in the cave" });
  });
  report("Longest hold during import, analysis, cast and search", held, "ms", { most: 50 });
} finally {
  await gateway.close();
}
