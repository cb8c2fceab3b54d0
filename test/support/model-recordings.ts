/**
 * Replays replies that a model wrote, from fixtures/recordings/SET/.
 *
 * To record, run the test with RECORD_REQUESTS set to a folder. Each request that has no reply is written there as
 * SET/NAME.request.md, and the test fails. Give that file, and nothing else, to a fresh model; save its answer
 * unedited as fixtures/recordings/SET/NAME.txt; repeat until the test passes.
 */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { ModelRequest, Script } from "./model-script.ts";
import { projectPath } from "./scratch.ts";

export interface Matching {
  /**
   * What tells one request from another of the same purpose; the prompt's wording never does.
   * By default all its fenced data. Name placeholders to count only those, or give "order" for calls made one by one.
   */
  by?: string[] | "order";
  requestsFolder?: string;
}

function fingerprint({ data, items }: ModelRequest, names?: string[]) {
  const fenced = Object.entries({ ...data, ...items }).filter(([name]) => !names || names.includes(name));
  const values = fenced.map(([, value]) => JSON.stringify(value)).sort();
  return createHash("sha256").update(values.join("\n")).digest("hex").slice(0, 10);
}

function transcript({ system, messages }: ModelRequest) {
  return [{ role: "system", content: system }, ...messages]
    .map(({ role, content }) => `# ${role}\n\n${content}\n`)
    .join("\n");
}

export function recorded(set: string, { by, requestsFolder = process.env.RECORD_REQUESTS }: Matching = {}): Script {
  const counts = new Map<string, number>();
  return (request) => {
    const { purpose, problem } = request;
    if (!problem) counts.set(purpose, (counts.get(purpose) ?? 0) + 1);
    const key = by === "order" ? String(counts.get(purpose)).padStart(2, "0") : fingerprint(request, by);
    const name = `${purpose.replace(/[^\w.-]/g, "-")}-${key}${problem ? "-repair" : ""}`;
    const file = resolve(projectPath("fixtures/recordings"), set, `${name}.txt`);
    if (existsSync(file)) return readFileSync(file, "utf8");
    if (!requestsFolder)
      throw new Error(`${file} is not recorded. Set RECORD_REQUESTS to a folder to get its request.`);
    const requestFile = join(requestsFolder, set, `${name}.request.md`);
    mkdirSync(join(requestsFolder, set), { recursive: true });
    writeFileSync(requestFile, transcript(request));
    throw new Error(`Have a fresh model answer ${requestFile}, and save its reply as ${file}.`);
  };
}
