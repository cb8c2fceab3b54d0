import {
  existsSync,
  globSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root, run } from "../gateway/support/package.ts";
import { modelServer, TEST_KEY } from "../support/model-server.ts";
import { STORY } from "../support/scratch.ts";
import { projectWith, release } from "./support.ts";

const INSTALL_MS = 900_000;
const PACKAGE = "node_modules/openclaw-narrative";

const CONSUMER = `
import { NarrativeError, openNarrative, type Quote } from "openclaw-narrative";

const narrative = await openNarrative({ vault: "library", model: "none" });
const { id } = await narrative.run("import", { path: ${JSON.stringify(STORY)} });
const { hits } = await narrative.run("search", { book: id, query: "I am Daniel Carrick", limit: 1 });
const best: Quote | undefined = hits[0];
const code = await narrative.run("text", { book: "emma" }).catch((error) => error instanceof NarrativeError && error.code);
await narrative.close();
console.log(best?.citation.slice(0, 5), code);
`;
const MISTAKES = `
import { openNarrative } from "openclaw-narrative";

const narrative = await openNarrative({ vault: "library" });
await narrative.run("search", { query: "tide", upTo: "ch:2" });
(await narrative.run("search", { query: "tide" })).hitz;
await narrative.run("serch", { query: "tide" });
`;

let scratch: string;
let specs: Record<string, string>;
beforeAll(async () => {
  scratch = realpathSync(mkdtempSync(join(tmpdir(), "narrative-install-")));
  const { tarball, repository } = await release(scratch);
  specs = { tarball, git: `git+${repository}` };
}, INSTALL_MS);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each(["tarball", "git"])("npm install from %s", (source) => {
  let project: string;
  beforeAll(async () => {
    project = await projectWith(specs[source]!, join(scratch, source));
  }, INSTALL_MS);

  const narrative = async (args: string[], env = {}) =>
    (await run(join(project, "node_modules/.bin/narrative"), args, { cwd: project, env: { ...process.env, ...env } }))
      .stdout;

  test("holds only what runs", () => {
    const folder = join(project, PACKAGE);
    const extras = ["LICENSE", "README.md", "node_modules"];
    const names = readdirSync(folder).filter((name) => !extras.includes(name));
    expect(names.sort()).toEqual(["dist", "openclaw.plugin.json", "package.json", "prompts", "skills"]);
    const files = globSync("{dist,prompts,skills}/**/*.*", { cwd: folder });
    expect(files).toContain("dist/index.d.ts");
    expect(files.filter((file) => !/^dist\/.*\.(js|d\.ts|css)$|^(prompts|skills)\/.*\.md$/.test(file))).toEqual([]);
    const { devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    expect(
      Object.keys(devDependencies).filter(
        (name) => !name.startsWith("@types/") && existsSync(join(project, "node_modules", name)),
      ),
    ).toEqual([]);
  });

  test("gives the bin, with its prompts and assets", async () => {
    expect(await narrative(["import", STORY])).toContain("Imported The Tide Clerk");
    expect(await narrative(["search", "I am Daniel Carrick"])).toContain("ch. 5");
    await narrative(["picture", "tide clerk"]);
    const [page] = globSync("narrative/**/*.html", { cwd: project });
    expect(readFileSync(join(project, page!), "utf8")).toMatch(
      /<style[\s\S]*Margaret[\s\S]*cytoscape|<style[\s\S]*cytoscape[\s\S]*Margaret/,
    );

    const server = await modelServer(() => ({ ready: true }));
    const model = { NARRATIVE_MODEL: "openai/test", OPENAI_BASE_URL: server.baseUrl, OPENAI_API_KEY: TEST_KEY };
    expect(await narrative(["doctor", "--probe"], model)).toContain("All is well.");
    expect(server.requests[0]!.system).toContain("This is a test of the connection.");
  });

  test("gives a typed library that runs without openclaw", async () => {
    writeFileSync(join(project, "consumer.ts"), CONSUMER);
    writeFileSync(join(project, "mistakes.ts"), MISTAKES);
    expect(existsSync(join(project, "node_modules/openclaw"))).toBe(false);
    expect((await run(process.execPath, ["consumer.ts"], { cwd: project })).stdout).toBe("ch. 5 not_found\n");

    const compiler = join(root, "node_modules/typescript/bin/tsc");
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "esnext", "--pretty", "false"];
    const { stdout } = await run(process.execPath, [compiler, ...flags, "consumer.ts", "mistakes.ts"], {
      cwd: project,
    }).catch((failure) => failure);
    expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual(["mistakes.ts(5", "mistakes.ts(6", "mistakes.ts(7"]);
  });
});
