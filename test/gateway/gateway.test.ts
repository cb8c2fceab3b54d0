import { afterAll, beforeAll, describe } from "vitest";
import { type Gateway, startGateway } from "./support/gateway.ts";

/** Slack's plugin takes long to install and to load, so it is there only when a test that will run names it. */
const namesSlack = (task) =>
  task.tasks ? task.tasks.some(namesSlack) : task.mode === "run" && /slack/i.test(task.name);

// A gateway takes a minute to install and start, so every scenario shares this one. Each can also run alone, with -t.
let gateway: Gateway;
// biome-ignore lint/correctness/noEmptyPattern: Vitest wants a hook's first argument destructured
beforeAll(async ({}, file) => {
  gateway = await startGateway({ withSlack: namesSlack(file) });
}, 1_200_000);
afterAll(() => gateway?.close());

const scenarios = import.meta.glob("./scenarios/*.ts", { eager: true, import: "default" });
for (const [file, declareTests] of Object.entries(scenarios)) {
  describe(file.replace(/^.*\/|\.ts$/g, ""), { timeout: 300_000 }, () => declareTests(() => gateway));
}
