import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { Settings } from "../../src/operations/settings.ts";
import { withBook } from "../answers/support.ts";

export const SCENES = {
  ferry: "## Scene 1\n\nThe ferry left without Oona.\nShe watched its lamp go down the sound.\n",
  shed: "## Scene 2\n\nA man was asleep in the ticket shed.\n\nHe had her brother's coat over him.\n",
  tides: "## Exposition of the tides\n\nThe causeway is dry for two hours in twelve.\n",
  walk: "## Scene 3\n\nShe took the coat and started across.\nBehind her the shed door opened.\n",
};
export const DRAFT = `# The Quay\n\n${SCENES.ferry}\n${SCENES.shed}\n# The Causeway\n\n${SCENES.tides}\n${SCENES.walk}`;

/** As an author keeps one: Novel Testbed's keys and layout, with comments, an alias and keys of her own. */
export const AUTHORED = `# Oona, second draft
deadline: 2027-03-01
source: {}
modules:
# the opening
- module_id: M001
  module_title: Scene 1
  chapter: The Quay
  page_range: 007
  pre_state: {genre: mystery, threat_level: 0.10}
  post_state: &stranded
    genre: mystery
    threat_level: 0.4 # not too much yet
  expected_changes:
  - Oona is stranded
  anchors:
    start: The ferry left without Oona.
    end: She watched its lamp go down the sound.
  finished: no
# Is this one needed?
- module_id: M002
  module_title: Scene 2
  chapter: The Quay
  pre_state: *stranded
  post_state:
    genre: mystery
    threat_level: 0.4
  expected_changes:
  - 'the brother: in danger?'
  anchors:
    start: A man was asleep in the ticket shed.
    end: He had her brother's coat over him.
- module_id: M003
  module_title: Exposition of the tides
  chapter: The Causeway
  pre_state:
    genre: null # ask Ruth
  expected_changes: null
  anchors:
    start: The causeway is dry for two hours in twelve.
    end: The causeway is dry for two hours in twelve.
- module_id: M004
  module_title: Scene 3
  chapter: The Causeway
  expected_changes: [Oona acts]
  anchors:
    start: She took the coat and started across.
    end: Behind her the shed door opened.
`;

/** A folder with draft.md and, if its text is given, a contract.yaml that has been synced with it. */
export async function withDraft(contractText?: string, settings: Settings = {}) {
  const desk = await withBook(settings);
  const at = (name: string) => join(desk.folder, name);
  const read = (name = "contract.yaml") => readFileSync(at(name), "utf8");
  const write = (name: string, text: string | Uint8Array) => writeFileSync(at(name), text);
  const contract = (action: string, input = {}, caller = {}) =>
    desk.run("contract", { action, path: "contract.yaml", ...input }, caller);
  write("draft.md", DRAFT);
  if (contractText) {
    write("contract.yaml", contractText);
    await contract("sync", { manuscript: "draft.md" });
  }
  // Novel Testbed reads YAML 1.1.
  const data = (name?: string) => parse(read(name), { version: "1.1" });
  return { ...desk, at, read, write, contract, data };
}

export const withoutSource = (text: string) => text.replace(/^source:\n(?: {2}.*\n)+/m, "source: {}\n");
