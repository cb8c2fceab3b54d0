// Importing and indexing the novel, beside `openclaw memory index` on the same text. Both are net of start-up.
import { execFile } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { openNarrative } from "../../dist/index.js";
import { configFor, environmentFor } from "../../test/gateway/support/config.ts";
import { listen } from "../../test/gateway/support/loopback.ts";
import { NOVEL, report, scratch, timed } from "../support/figures.ts";

const OPENCLAW = join(import.meta.dirname, "../../node_modules/openclaw/openclaw.mjs");
const WIDTH = 256;

// It answers at once, so the host is charged nothing for embedding, while our time includes it.
let embedded = 0;
const endpoint = await listen(async (request, response) => {
  const { input } = (await json(request)) as { input: string | string[] };
  const data = [input].flat().map((text, index) => ({
    index,
    embedding: Array.from({ length: WIDTH }, (_, at) => (text.charCodeAt(at) || 1) / 128),
  }));
  embedded += data.length;
  response.setHeader("content-type", "application/json").end(JSON.stringify({ data }));
});

const home = scratch();
const workspace = join(home, "workspace");
const env = environmentFor(home);
const remote = { baseUrl: `${endpoint.url}/v1`, apiKey: "x" };
const config = {
  ...configFor({ port: endpoint.port, home, workspace, modelUrl: remote.baseUrl, telegramUrl: endpoint.url }),
  channels: {},
  memory: { search: { provider: "openai-compatible", model: "e", remote } },
};
for (const folder of [env.OPENCLAW_STATE_DIR, join(workspace, "memory")]) mkdirSync(folder, { recursive: true });
writeFileSync(join(env.OPENCLAW_STATE_DIR, "openclaw.json"), JSON.stringify(config));
const hostIndex = async (): Promise<number> =>
  (await timed(() => promisify(execFile)(process.execPath, [OPENCLAW, "memory", "index"], { env, cwd: home }))).ms;

writeFileSync(join(workspace, "memory/first.md"), "A first note, so that the index exists.\n");
await hostIndex();
const startUp = await hostIndex();
copyFileSync(NOVEL, join(workspace, "memory/novel.md"));
const theirs = (await hostIndex()) - startUp;
await endpoint.close();
if (embedded < 100) throw new Error(`The host embedded only ${embedded} texts, so it did not index the novel.`);

const { run, close } = await openNarrative({ vault: scratch(), model: "none" });
await run("import", { path: join(import.meta.dirname, "../../fixtures/the-tide-clerk.md") });
const { ms: ours } = await timed(() => run("import", { path: NOVEL }));
await close();

report("openclaw memory index", theirs / 1000, "s");
report("narrative import", ours / 1000, "s");
report("Faster by", theirs / ours, "times", { least: 4 });
