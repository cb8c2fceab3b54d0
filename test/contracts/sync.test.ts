import { renameSync, rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { compare } from "../../src/contracts/drift.ts";
import { modulesOf } from "../../src/contracts/modules.ts";
import { readContract } from "../../src/contracts/read.ts";
import { syncContract } from "../../src/contracts/sync.ts";
import { AUTHORED, DRAFT, SCENES, withDraft, withoutSource } from "./support.ts";

const NEW_SCENE = "## Scene 2\n\nShe tried the telephone, which was dead.\n";
const drifted = ({ result }) => result.drift.map(({ module_id, kinds }) => `${module_id} ${kinds}`);

test("inserting a scene keeps every other module's declarations, comments and id", async () => {
  const { contract, read, write, data } = await withDraft(AUTHORED);
  write("draft.md", DRAFT.replace("Scene 3", "Scene 4").replace("## Scene 2", `${NEW_SCENE}\n## Scene 3`));
  const synced = await contract("sync");
  expect(drifted(synced)).toEqual(["M005 added", "M002 renamed", "M004 renamed"]);
  expect(synced.text).toContain("M005  added  The Quay › Scene 2");
  expect(data().modules[1]).toMatchObject({ module_id: "M005", expected_changes: [] });
  expect(withoutSource(read()).replace(/^- module_id: M005\n(?: .*\n)+/m, "")).toBe(
    AUTHORED.replace("Scene 3", "Scene 4").replace("Scene 2", "Scene 3"),
  );
  expect(read("source.md")).toBe(read("draft.md"));
  const before = read().replace("finished: no", "finished:    no");
  write("contract.yaml", before);
  expect((await contract("sync")).text).toContain("Nothing drifted");
  expect([read(), (await contract("assess")).result.fingerprint]).toEqual([before, "matches"]);
});

test("a cut scene is retired with its declarations, and gets them back when it returns", async () => {
  const { contract, read, write, data } = await withDraft(AUTHORED);
  write("draft.md", DRAFT.replace(SCENES.ferry, NEW_SCENE.replace("2", "1")));
  expect(drifted(await contract("sync"))).toEqual(["M005 added", "M001 removed"]);
  expect(data().retired_modules).toMatchObject([{ module_id: "M001", expected_changes: ["Oona is stranded"] }]);
  expect(read()).toContain("retired_modules:\n# the opening\n- module_id: M001");
  write("draft.md", DRAFT);
  expect(drifted(await contract("sync"))).toEqual(["M001 restored", "M005 removed"]);
  expect(withoutSource(read()).split("retired_modules")[0]).toBe(AUTHORED);
});

test("a module is found by one anchor, or by its middle when both are rewritten", async () => {
  const { contract, write, data, at } = await withDraft();
  const middle = "The gulls had gone inland, and the sand was ribbed and shining for a mile ahead of her.";
  const draft = DRAFT.replace("across.\n", `across.\n${middle}\n`);
  write("draft.md", draft);
  await contract("parse", { path: "draft.md", out: "contract.yaml" });
  const rewritten = draft.replace(
    /## Scene 3.*/s,
    `${NEW_SCENE}\n## The crossing\n\nOff she went.\n${middle}\nA hinge creaked.\n`,
  );
  write("draft.md", rewritten);
  expect(drifted(await contract("sync"))).toEqual(["M005 added", "M004 edited,renamed"]);
  expect(data().modules[4]).toMatchObject({ module_type: "other", anchors: { start: "Off she went." } });
  rmSync(at("source.md"));
  write("draft.md", rewritten.replace("The ferry left without Oona.", "Oona missed the boat."));
  expect(drifted(await contract("sync"))).toEqual(["M001 edited"]);
});

test("a contract with no anchors is matched by title, and Windows line ends are kept", async () => {
  const { read, data } = await withDraft(
    "modules:\r\n  - module_id: walk\r\n    module_title: Scene 3\r\n    chapter: The Causeway\r\n    expected_changes: [x]\r\n",
  );
  expect(data().modules.map(({ module_id }) => module_id)).toEqual(["M001", "M002", "M003", "walk"]);
  expect(read()).not.toMatch(/[^\r]\n/);
});

test("a manuscript that has moved is asked for, and one called source.md is never taken for the copy", async () => {
  const { contract, at, read, write } = await withDraft();
  renameSync(at("draft.md"), at("source.md"));
  await contract("parse", { path: "source.md", out: "contract.yaml" });
  write("next.md", `${DRAFT}\n${NEW_SCENE}`);
  await contract("sync", { manuscript: "next.md" });
  expect(read("source.md")).toBe(DRAFT);
  rmSync(at("next.md"));
  expect((await contract("assess")).result.fingerprint).toBe("unchecked");
  expect((await contract("sync")).text).toContain("its copy was used");
});

test("however scenes are cut and reordered, every declaration and comment survives", () => {
  const declared = (text: string) => {
    const { modules, retired_modules = [] } = parse(text);
    return Object.fromEntries(
      [...modules, ...retired_modules].map(({ chapter: _, ...rest }) => [rest.module_id, rest]),
    );
  };
  fc.assert(
    fc.property(fc.shuffledSubarray(Object.values(SCENES), { minLength: 1 }), (scenes) => {
      const contract = readContract(AUTHORED, "contract.yaml");
      const modules = modulesOf(`# One\n${scenes.join("")}`);
      syncContract(contract, compare(contract, modules));
      const text = contract.yaml.toString();
      expect(parse(text).modules.map(({ module_title }) => module_title)).toEqual(modules.map(({ title }) => title));
      expect(declared(text)).toEqual(declared(AUTHORED));
      expect(text.match(/#.*/g)!.sort()).toEqual(AUTHORED.match(/#.*/g)!.sort());
    }),
  );
});
