// The real gateway: its event loop while the tools work on the novel, and its start with and without the plugin.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startGateway } from "../../test/gateway/support/gateway.ts";
import { NOVEL, report, scratch, timed } from "../support/figures.ts";

// The host goes on loading and checking its databases for a while after it is ready.
const SETTLING_MS = 25_000;

const probeFile = join(scratch(), "stalls");
const gateway = await startGateway({
  withSlack: false,
  variables: {
    NODE_OPTIONS: `--import=${import.meta.resolve("../support/loop-probe.mjs")}`,
    LOOP_PROBE_FILE: probeFile,
  },
});

/** Restarts the gateway, and gives the seconds until it is ready and the megabytes of its main process at rest. */
async function startAfresh(enabled: boolean): Promise<{ seconds: number; megabytes: number }> {
  await gateway.stop("SIGTERM");
  gateway.editConfig((config: { plugins: { entries: Record<string, object> } }) => {
    config.plugins.entries.narrative = { enabled };
  });
  const { ms } = await timed(gateway.start);
  await sleep(SETTLING_MS);
  const sizes = execFileSync("ps", ["-o", "rss=", "-g", String(gateway.pid())], { encoding: "utf8" });
  return { seconds: ms / 1000, megabytes: Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1024 };
}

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
  const without = await startAfresh(false);
  const withPlugin = await startAfresh(true);
  report("Start without the plugin", without.seconds, "s");
  report("Start: the plugin adds", withPlugin.seconds - without.seconds, "s");
  report("Idle memory without the plugin", without.megabytes, "MB");
  report("Idle memory: the plugin adds", withPlugin.megabytes - without.megabytes, "MB");

  copyFileSync(NOVEL, join(gateway.workspace, "novel.txt"));
  report("Longest hold of the event loop at rest, in 10 s", await longestHold(() => sleep(10_000)), "ms");
  report(
    "Longest hold by the first call of any tool",
    await longestHold(() => gateway.invoke("sessions_list", {})),
    "ms",
  );
  report(
    "Longest hold by a later call of that tool, the host's own",
    await longestHold(() => gateway.invoke("sessions_list", {})),
    "ms",
  );
  const held = await longestHold(async () => {
    const { id: book } = await call("narrative_import", { path: "novel.txt" });
    await call("narrative_analyze", { book, builtIn: true });
    await call("narrative_characters", { book });
    await call("narrative_search", { book, query: "the treasure in the cave" });
  });
  report("Longest hold during import, analysis, cast and search", held, "ms", { most: 50 });
} finally {
  await gateway.close();
}
