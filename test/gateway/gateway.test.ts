import { afterAll, beforeAll, describe } from "vitest";
import { type Gateway, startGateway } from "./support/gateway.ts";

// A gateway takes a minute to install and start, so every scenario shares this one. Each can also run alone, with -t.
let gateway: Gateway;
beforeAll(async () => {
  gateway = await startGateway();
}, 600_000);
afterAll(() => gateway?.close());

const scenarios = import.meta.glob("./scenarios/*.ts", { eager: true, import: "default" });
for (const [file, declareTests] of Object.entries(scenarios)) {
  describe(file.replace(/^.*\/|\.ts$/g, ""), { timeout: 300_000 }, () => declareTests(() => gateway));
}
