import { expect, test } from "vitest";
import { chartOf } from "../../src/contracts/chart.ts";
import { blankState } from "../../src/contracts/contract.ts";
import { assess } from "../../src/contracts/rules.ts";
import { cli } from "../support/cli.ts";
import { AUTHORED, DRAFT, withDraft, withoutSource } from "./support.ts";

const outline = (report) =>
  report.map(({ module_id, severity, findings }) =>
    [module_id, severity, ...findings.map(({ rule }) => rule)].join(" "),
  );

test("a contract in Novel Testbed's shape round-trips and gives its three rules' findings", async () => {
  const { contract, read } = await withDraft(AUTHORED);
  expect(withoutSource(read())).toBe(AUTHORED);
  const { result, exitCode } = await contract("assess");
  expect(outline(result.report)).toEqual([
    "M001 PASS",
    "M002 FAIL no_change",
    "M003 WARN unspecified_state missing_expected_change",
    "M004 FAIL unspecified_state no_change",
  ]);
  expect([exitCode, result.fingerprint]).toEqual([1, "matches"]);
});

test("the command prints and writes the bare report, and exits 1 on FAIL", async () => {
  const { folder, vault, read, write } = await withDraft();
  write("contract.yaml", "modules:\n- module_id: A\n  expected_changes: [x]\n");
  write("report.json", "[]\n");
  const args = "contract assess contract.yaml --format json --out report.json --rules no_change".split(" ");
  const { stdout, code } = await cli([...args, "--vault", vault], { cwd: folder });
  expect(stdout).toBe(`[
  {
    "module_id": "A",
    "title": "",
    "chapter": "",
    "severity": "FAIL",
    "findings": [
      {
        "rule": "no_change",
        "severity": "FAIL",
        "message": "It declares a change, but has no two states to show it."
      }
    ]
  }
]
`);
  expect([read("report.json"), code]).toEqual([stdout, 1]);
});

test("warnings alone exit 0, and an edited manuscript fails where it was edited", async () => {
  const { contract, write } = await withDraft();
  await contract("parse", { path: "draft.md", out: "contract.yaml" });
  const blank = await contract("assess");
  expect(blank.exitCode).toBe(0);
  expect(blank.text).toContain("WARN  M001–M004  4 modules\n  unspecified_state:");
  write("draft.md", DRAFT.replace("shed.\n\n", "shed.\n\nHe snored.\n\n"));
  const { result, exitCode } = await contract("assess", { rules: ["source_changed"] });
  expect(outline(result.report)).toEqual(["M001 PASS", "M002 FAIL source_changed", "M003 PASS", "M004 PASS"]);
  expect([exitCode, result.fingerprint]).toEqual([1, "changed"]);
});

test.each([
  ["modules:\n- module_id: A\n  chapter: One: the start\n", "line 3: this is not valid YAML"],
  ["modules:\n- module_id: A\n\tchapter: One\n", "line 3: this is not valid YAML"],
  ["modules:\n- module_id: A\n- chapter: One\n", 'line 3: this module has no "module_id"'],
  ["modules:\n- module_id: A\n- module_id: A\n", "line 3: two modules have the id A"],
  ["modules:\n- module_id: A\n  expected_changes: she wins\n", 'line 3: "expected_changes" must be a list'],
  ["modules:\n- module_id: A\n  expected_changes:\n  - she wins: barely\n", "line 4: an expected change must be text"],
  ["modules:\n- module_id: A\n  pre_state:\n    threat_level: 0,5\n", 'line 4: "threat_level" must be a number'],
  ["modules:\n- module_id: A\n  pre_state: *calm\n", "line 3: no anchor &calm"],
  ["- a list\n", 'line 1: a contract needs a list of "modules"'],
  ["", 'line 1: a contract needs a list of "modules"'],
])("%j is reported with its line and left untouched", async (text, message) => {
  const { contract, read, write } = await withDraft();
  write("contract.yaml", text);
  await expect(contract("sync", { manuscript: "draft.md" })).rejects.toThrow(`contract.yaml, ${message}`);
  expect(read()).toBe(text);
});

test("a contract in a legacy code page is refused, since a wrong guess would be written back", async () => {
  const { contract, write } = await withDraft();
  write("contract.yaml", Buffer.from("modules:\n- module_id: A\n  chapter: Scène\n", "latin1"));
  await expect(contract("assess")).rejects.toThrow("line 3: this is not UTF-8");
});

test("a misspelt field and a level out of range are pointed out", async () => {
  const { contract, write } = await withDraft();
  write("contract.yaml", "modules:\n- module_id: A\n  pre_state:\n    threat: 0.5\n    agency_level: 7\n");
  expect((await contract("assess")).result.warnings).toEqual([
    'Line 4: "threat" is no field of a reader state, so the rules ignore it.',
    'Line 5: "agency_level" is 7, outside 0 to 1.',
  ]);
});

function findings(rule: string, modules: { pre?: object; post?: object; changes?: string[] }[]) {
  const entries = modules.map(({ pre, post, changes = [] }, at) => ({
    ...{ id: `M${at + 1}`, title: "", chapter: "", anchors: { start: "", end: "" }, inferred: false, changes },
    pre_state: { ...blankState(), ...pre },
    post_state: { ...blankState(), ...post },
  }));
  return assess(entries, [rule], () => []).flatMap((item) =>
    item.findings.map(({ message }) => `${item.module_id}: ${message}`),
  );
}
const levels = (field: string, ...values: (number | null)[]) => values.map((value) => ({ post: { [field]: value } }));

test("notes tell two states apart, but do not make one specified", () => {
  const [pre, changes] = [{ genre: "farce" }, ["x"]];
  expect(findings("no_change", [{ pre, post: { ...pre, notes: { knows: true } }, changes }])).toEqual([]);
  expect(
    findings("unspecified_state", [
      { pre, post: { notes: { a: 1 } } },
      { pre, post: { threat_level: 0 } },
    ]),
  ).toHaveLength(1);
});

test("a flat arc is four modules or more in which neither level moves", () => {
  expect(findings("flat_arc", levels("threat_level", 0.2, 0.7, 0.8, 0.7, 0.8, 0.8, 0.3))).toEqual([
    "M5: Threat and agency hardly move for 5 modules, from M2 to M6.",
  ]);
  expect(
    findings("flat_arc", levels("threat_level", 0.5, 0.5, 0.5, null, null, null, null, 0.1, 0.2, 0.3, 0.4)),
  ).toEqual([]);
  const rising = [0.1, 0.3, 0.5, 0.7].map((agency_level) => ({ post: { threat_level: 0.5, agency_level } }));
  expect(findings("flat_arc", rising)).toEqual([]);
});

test("continuity is broken by a field that both sides give differently", () => {
  const post = { genre: "Farce", emotional_tone: "calm", threat_level: 0.2, agency_level: 0.7 };
  const pre = { genre: "farce", power_balance: "even", threat_level: 0.9, agency_level: 0.8 };
  expect(findings("broken_continuity", [{ post }, { pre }])).toEqual([
    "M2: It does not start where M1 left the reader: threat_level 0.2 → 0.9.",
  ]);
});

test("agency collapses when it falls and stays down, not when it dips or was never there", () => {
  expect(findings("agency_collapse", levels("agency_level", 0.8, 0.4, 0.2, 0.1, 0, 0.6))).toEqual([
    "M3: Agency falls from 0.8 to 0.2, and stays down for 3 modules.",
  ]);
  expect(findings("agency_collapse", levels("agency_level", 0.1, 0.1, 0.1, 0.8, 0.1, 0.1, 0.7))).toEqual([]);
});

test("a module is redundant when it repeats an earlier one's changes and state", () => {
  const module = (threat_level: number, ...changes: string[]) => ({ post: { threat_level }, changes });
  const modules = [
    module(0.3, "Threat rises", "a clue"),
    module(0.8, "threat rises"),
    module(0.3, "A clue."),
    module(0.3, "a clue", "a kiss"),
  ];
  expect(findings("redundant_module", modules)).toEqual([expect.stringMatching(/^M3: It declares only what M1 /)]);
});

test("the chart has a row a module, and means in a long book", () => {
  const point = (at: number, threat_level, agency_level) => ({ module_id: `M${at}`, threat_level, agency_level });
  expect(chartOf([point(1, 0.3, 7), point(2, 0, null)])).toBe(`Threat (left) and agency (right), after each module:
███░░░░░░░ 0.3  ██████████ 1.0  M1
░░░░░░░░░░ 0.0  ░░░░░░░░░░ ‒.‒  M2`);
  const long = chartOf(Array.from({ length: 48 }, (_, at) => point(at + 1, at % 2, 0.2)))!.split("\n");
  expect([long.length, long.at(-1)]).toEqual([25, "█████░░░░░ 0.5  ██░░░░░░░░ 0.2  M47–M48"]);
  expect(chartOf([point(1, null, null)])).toBeUndefined();
});
