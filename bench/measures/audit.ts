// What twenty claims cost against the novel when every one gets a second look. The replies are scripted; the requests are real.
import { join } from "node:path";
import { openNarrative } from "../../dist/index.js";
import { costliestAuditor } from "../../test/audit/scripts.ts";
import { startModelServer } from "../../test/support/model-server.ts";
import { NOVEL, report, scratch } from "../support/figures.ts";

const server = await startModelServer(costliestAuditor());
const { run, close } = await openNarrative({ vault: scratch(), model: server.setting });
const { id: book } = await run("import", { path: NOVEL });
const path = join(import.meta.dirname, "../../fixtures/backstories/dantes-twenty-claims.txt");
const { claims, usage } = await run("audit", { book, path, character: "Edmond Dantès" });
report(`Input for an audit of ${claims.length} claims`, usage.inputTokens, "tokens", { most: 60_000 });
await close();
await server.close();
