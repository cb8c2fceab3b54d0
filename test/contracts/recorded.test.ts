import { expect, test } from "vitest";
import { SECOND_STORY } from "../essay/support.ts";
import { recorded } from "../support/model-recordings.ts";
import { modelServer } from "../support/model-server.ts";
import { withDraft } from "./support.ts";

async function withRecordings() {
  const server = await modelServer(recorded("contract", { by: ["module"] }));
  return withDraft(undefined, { model: server.setting });
}

test("a contract inferred from recorded model-written replies quotes its changes, and no module fails", async () => {
  const { contract } = await withRecordings();
  const { inferred } = (await contract("infer", { path: SECOND_STORY, out: "contract.yaml" })).result;
  expect(inferred.map(({ changes }) => changes.length > 0)).toEqual([true, true, true, true]);
  expect((await contract("assess")).result).toMatchObject({ ok: true, fingerprint: "matches" });
});

test("recorded model-written replies tell a change that is on the page from one that is not", async () => {
  const { contract, read, write } = await withRecordings();
  await contract("parse", { path: SECOND_STORY, out: "contract.yaml" });
  const changes = "[Brandt turns out to have a guilt of his own, Brandt forgives Ilka, Ilka stops paying back]";
  write("contract.yaml", read().replace(/(.*expected_changes: )\[\]/s, `$1${changes}`));
  const { verified } = (await contract("assess", { verify: true })).result;
  expect(verified.map(({ verdict }) => verdict)).toEqual(["shown", "not_shown", "shown"]);
});
