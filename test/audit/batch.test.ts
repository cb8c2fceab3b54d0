import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRows } from "../../src/audit/batch/rows.ts";
import { withBook } from "../answers/support.ts";
import { modelServer, play, type Script } from "../support/model-server.ts";
import { STORY, scratchFile } from "../support/scratch.ts";
import { auditor, refuted, SILENT } from "./scripts.ts";

const HEADER = "id,book_name,char,content,label";
const TABLE = `${HEADER}
1,The Tide Clerk,Margaret,She swam daily.,contradict
2,The Tide Clerk,Lowe/Daniel Carrick,"He liked oranges, and tea.",consistent
3,The Tide Clerk,Josiah,He kept a gull.,contradict
`;

const fair = auditor((claim) => (claim.includes("swam") ? refuted("She had never learned to swim") : SILENT));

async function batchOf(table: string, script: Script = fair) {
  const server = await modelServer(script);
  const { run, folder } = await withBook({ model: { ...server.setting, retries: 0, concurrency: 1 } });
  writeFileSync(join(folder, "rows.csv"), table);
  const batch = (more: object = { all: true }) => run("audit-batch", { path: "rows.csv", ...more });
  const written = (): string[][] => parse(readFileSync(join(folder, "results.csv")), { bom: true });
  const predictions = () =>
    written()
      .slice(1)
      .map(([id, prediction]) => `${id}:${prediction}`);
  return { run, folder, server, batch, written, predictions };
}

test("a batch writes results.csv, scores against the labels and reports its cost", async () => {
  const { batch, written, predictions } = await batchOf(TABLE);
  const { result, text, exitCode } = await batch();
  expect(written()[0]).toEqual(["Story ID", "Prediction", "Rationale"]);
  expect(predictions()).toEqual(["1:0", "2:1", "3:1"]);
  expect(written()[1]![2]).toContain("Claim: She swam daily. Book: “She had never learned to swim” (ch. 1, ¶ 2)");
  expect(text).toContain(
    "Right: 2 of 3, 66.7% (95% interval 20.8% to 93.8%). Always giving the commoner label: 66.7%.",
  );
  expect([result.usage.calls, exitCode]).toEqual([7, 0]);
});

test("rows that fail are listed with no prediction, and only they are tried again", async () => {
  const table = `${TABLE}4,No Such Book,,He sang.,\n5,The Tide Clerk,,,\n6,The Tide Clerk,,He sang, and danced.,consistent\n`;
  const { batch, server, predictions } = await batchOf(table, (request, index) =>
    request.user.includes("kept a gull") ? play.serverError() : fair(request, index),
  );
  const { text, exitCode } = await batch();
  expect(predictions()).toEqual(["1:0", "2:1", "3:", "4:", "5:", "6:"]);
  expect(text).toMatch(
    /No verdict for 4 rows:\n {2}3: .*\n {2}4: .*No book.*\n {2}5: .*content is empty.*\n {2}6: .*more cells/,
  );
  expect(exitCode).toBe(7);
  server.script = fair;
  expect((await batch()).result).toMatchObject({ resumed: 2, usage: { calls: 2, cachedCalls: 0 } });
  expect(predictions()[2]).toBe("3:1");
});

test("a spent budget keeps the rows so far, and a dead model is not asked for every row", async () => {
  const rows = Array.from({ length: 8 }, (_, at) => `${at},tide,,Margaret kept ${at} gulls.,`);
  const { batch, server, predictions } = await batchOf([HEADER, ...rows].join("\n"));
  await expect(batch({ all: true, maxTokens: 8_000 })).rejects.toMatchObject({ code: "budget_reached" });
  expect(predictions()).toEqual(["0:1"]);
  server.script = () => play.error(401, "Wrong key.");
  const { result } = await batch();
  expect(result.rows.filter(({ rationale }) => rationale.includes("not tried")).map(({ id }) => id)).toEqual([
    "6",
    "7",
  ]);
});

test("one story can be audited without losing the others, and cells stay text", async () => {
  const { batch, predictions } = await batchOf(TABLE.replace("\n3,", "\n=1+2,"));
  await batch({ storyId: ["=1+2"] });
  await batch({ storyId: ["1"] });
  expect(predictions()).toEqual(["1:0", "'=1+2:1"]);
});

test("nothing is spent on an unclear request or an estimate, and no other file is written over", async () => {
  const { batch, server, folder } = await batchOf(TABLE);
  await expect(batch({})).rejects.toThrow("Give either --all or --story-id.");
  await expect(batch({ storyId: ["9"] })).rejects.toMatchObject({ code: "not_found" });
  await expect(batch({ all: true, out: "rows.csv" })).rejects.toThrow("is not a file of results");
  expect((await batch({ all: true, estimate: true })).result.estimate.calls).toBeGreaterThanOrEqual(6);
  expect(readFileSync(join(folder, "rows.csv"), "utf8")).toBe(TABLE);
  expect(server.requests).toEqual([]);
});

test("folders are paired by name", async () => {
  const { run, folder, predictions } = await batchOf("");
  for (const name of ["narratives", "backstories"]) mkdirSync(join(folder, name));
  copyFileSync(STORY, join(folder, "narratives/story_1.md"));
  writeFileSync(join(folder, "backstories/story_1.txt"), "Margaret swam daily.");
  writeFileSync(join(folder, "backstories/story_2.txt"), "Margaret kept a gull.");
  const { text } = await run("audit-batch", { path: ".", all: true });
  expect(predictions()).toEqual(["story_1:0", "story_2:"]);
  expect(text).toContain("narratives/ has no file of this name.");
});

test("one command scores backstories and both forms of claim pairs, importing novels from beside them", async () => {
  const { run, folder } = await batchOf(TABLE);
  writeFileSync(join(folder, "my_pond.txt"), "Ann lived by a pond. She had never learned to swim.");
  const lines = [
    { book: "my_pond", true_claim: "Ann kept ducks.", false_claim: "Ann swam daily." },
    { book: "my_pond", pair: 7, claim: "Ann kept geese.", label: true },
    { book: "my_pond", pair: 7, claim: "Ann lived in a desert.", label: false },
  ];
  writeFileSync(join(folder, "pairs.jsonl"), lines.map((line) => JSON.stringify(line)).join("\n"));
  const { result } = await run("audit-score", { paths: ["rows.csv", "pairs.jsonl"] });
  expect(result.sets.map(({ score }) => score)).toMatchObject([
    { accuracy: { right: 2, of: 3 }, caught: { right: 1, of: 2 } },
    { accuracy: { right: 3, of: 4, interval: [0.3006, 0.9544] }, majority: 0.5, pairs: { right: 1, of: 2 } },
  ]);
  const sample = await run("audit-score", { paths: ["pairs.jsonl"], sample: 1 });
  expect(sample.result.sets[0].rows.map(({ id }) => id)).toEqual(["1-true", "1-false"]);
});

const CELLS = [
  ["ID", "Book Name", "Char", "Content", "Label"],
  ["7", "Emma", "", '"Né à Orléans; he said ""no"", twice."', "TRUE"],
];
const saved = (delimiter: string, end = "\n") => CELLS.map((cells) => cells.join(delimiter) + end).join("");

test.each<[string, string | Buffer]>([
  ["UTF-8 with a mark", `\ufeff${saved(",", "\r\n")}`],
  ["semicolons in a code page", iconv.encode(`sep=;\r\n${saved(";", "\r\n")};;;;\r\n`, "windows-1252")],
  ["tabs in UTF-16", Buffer.from(`\ufeff${saved("\t")}`, "utf16le")],
  ["a title above, and old line ends", `My backstories,,,,\r\r${saved(",", "\r")}`],
])("a CSV is read as %s", async (_, content) => {
  expect(await readRows(scratchFile("rows.csv", content))).toEqual([
    { id: "7", book: "Emma", backstory: 'Né à Orléans; he said "no", twice.', label: "consistent" },
  ]);
});

test.each([
  ["name,text\na,b", "no header"],
  [HEADER, "no rows"],
  [`${HEADER}\n1,a,b,c,\n1,a,b,d,`, 'the id "1" twice'],
  [`${HEADER}\n1,a,b,"open,`, "not valid CSV"],
  ['{"book": "a"}', "no claim on line 1"],
])("%j is refused", async (content, words) => {
  await expect(readRows(scratchFile("rows.csv", content))).rejects.toThrow(words);
});
