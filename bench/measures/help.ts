// How long `narrative --help` takes, beside a Node that does nothing.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { percentile, report, timed } from "../support/figures.ts";

const RUNS = 21;

async function median(...args: string[]): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) times.push((await timed(() => execFileSync(process.execPath, args))).ms);
  return percentile(times, 0.5);
}

const bare = await median("-e", "0");
const help = await median(join(import.meta.dirname, "../../dist/cli/bin.js"), "--help");
report("node -e 0", bare, "ms");
report("narrative --help", help, "ms", { most: Math.round(Math.max(150, 3 * bare)) });
