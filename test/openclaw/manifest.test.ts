import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { buildManifest } from "../../scripts/manifest.ts";
import plugin from "../../src/openclaw/plugin.ts";
import { catalogue } from "../../src/operations/catalogue.ts";
import { projectPath } from "../support/scratch.ts";

const manifest = JSON.parse(JSON.stringify(buildManifest()));

/** What `register` declares. The runtime is left out, so that any use of it fails. */
function registrations() {
  const calls: { method: string; args }[] = [];
  const api = new Proxy(
    { registrationMode: "full", runtime: undefined },
    { get: (known, method: string) => (method in known ? known[method] : (...args) => calls.push({ method, args })) },
  );
  plugin.register!(api as never);
  return (method: string) => calls.filter((call) => call.method === method).map(({ args }) => args);
}

test("the manifest lists exactly the tools and commands that are registered", () => {
  const of = registrations();
  expect(of("registerTool").map(([, { name }]) => name)).toEqual(manifest.contracts.tools);
  expect(of("registerCommand").map(([{ name }]) => name)).toEqual(manifest.commandAliases.map(({ name }) => name));
  expect(manifest.contracts.tools).toContain("narrative_search");
  for (const tool of manifest.contracts.tools)
    expect(manifest.toolMetadata[tool].profiles).toEqual(["coding", "messaging"]);
});

test("every setting has a label and help, and keys are marked as secret", () => {
  for (const [path, hint] of Object.entries(manifest.uiHints)) {
    expect(hint, path).toMatchObject({ label: expect.any(String), help: expect.any(String) });
  }
  expect(manifest.configSchema.additionalProperties).toBe(false);
  expect(manifest.uiHints["model.apiKey"].sensitive).toBe(true);
  expect(manifest.uiHints["embeddings.apiKey"].sensitive).toBe(true);
});

test("the skills teach every tool, and no other", () => {
  const skills = globSync(projectPath("skills/*/SKILL.md")).map((file) => readFileSync(file, "utf8"));
  expect(new Set(skills.join("").match(/narrative_\w+/g))).toEqual(new Set(manifest.contracts.tools));
  // The host gives a command's name to a skill of the same name.
  const commands = manifest.commandAliases.map(({ name }) => name);
  for (const skill of skills) expect(commands).not.toContain(/^name: (.*)$/m.exec(skill)![1]);
});

test.each(catalogue)("$name has examples, and help for every field", ({ name, examples, input }) => {
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) expect(example.split(" ")[0]).toBe(name);
  for (const [field, schema] of Object.entries(input.properties)) expect(schema.description, field).toBeTruthy();
});
