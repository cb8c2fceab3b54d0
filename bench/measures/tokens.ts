// What a model is sent for one long novel: the real requests, to a loopback server whose replies are full but mean nothing.
import { openNarrative } from "../../dist/index.js";
import { estimateTokens } from "../../dist/model/tokens.js";
import { startModelServer } from "../../test/support/model-server.ts";
import { plausibleNotes } from "../../test/support/plausible-notes.ts";
import { NOVEL, report, scratch, timed } from "../support/figures.ts";

const server = await startModelServer(plausibleNotes);
const { run, close } = await openNarrative({ vault: scratch(), model: server.setting });
const { id: book } = await run("import", { path: NOVEL });
const bookTokens = estimateTokens((await run("text", { book })).text);
const { estimate } = await run("analyze", { book, estimate: true });

const before = process.cpuUsage();
const { usage } = await run("analyze", { book });
const { user, system } = process.cpuUsage(before);
// Providers charge for the schema too, which the server's own count leaves out.
const sent = server.requests.reduce(
  (sum, { text, body }) => sum + estimateTokens(`${text}${JSON.stringify(body.response_format)}`),
  0,
);
report(`Calls for ${bookTokens.toLocaleString("en")} tokens of book`, server.requests.length, "calls");
report("Input tokens per book token, schema included", sent / bookTokens, "×", { most: 2 });
report("Output tokens per book token, with every list filled", usage.outputTokens / bookTokens, "×");
report("Estimated input, as a share of what was sent", (100 * (estimate?.inputTokens ?? 0)) / sent, "%", {
  least: 90,
  most: 110,
});
report("Processor time of the whole analysis", (user + system) / 1e6, "s");
report("Calls for a second analysis", (await run("analyze", { book })).usage.calls, "calls", { most: 0 });
report("The model's graph at another horizon", (await timed(() => run("graph", { book, upto: "60%" }))).ms, "ms");
await close();
await server.close();
