// Loaded into the gateway's process. It notes each time that the main thread's event loop is late for a timer.
import { appendFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const TICK_MS = 2;
const NOTED_FROM_MS = 3;

if (isMainThread && process.argv.includes("gateway")) {
  let last = performance.now();
  setInterval(() => {
    const heldMs = performance.now() - last - TICK_MS;
    if (heldMs >= NOTED_FROM_MS) appendFileSync(process.env.LOOP_PROBE_FILE, `${Date.now()} ${heldMs}\n`);
    last = performance.now();
  }, TICK_MS).unref();
}
