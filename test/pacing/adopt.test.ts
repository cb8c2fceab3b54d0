import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ANN, entry, pacing } from "./support.ts";

/** Hard-wrapped with Windows line ends: entry N begins on line 3N - 2. */
const wrapped = (name: string) =>
  [1, 2, 3, 4, 5, 6].map((number) => entry(number, name).replace("stair, ", "stair,\r\n")).join("\r\n\r\n");

function workspace(records: Record<string, object | string>) {
  const world = pacing();
  mkdirSync(join(world.folder, "books/reading"), { recursive: true });
  for (const [id, record] of Object.entries(records)) {
    writeFileSync(join(world.folder, `books/${id}.txt`), wrapped(id));
    const whole =
      typeof record === "string"
        ? record
        : JSON.stringify({ bookId: id, title: id, filePath: `books/${id}.txt`, ...record });
    writeFileSync(join(world.folder, `books/reading/${id}.json`), `\uFEFF${whole}`);
  }
  return world;
}

const READING = {
  author: "A. Keeper",
  status: "reading",
  progress: { currentLine: 7, chunkSize: 120 },
  deliverySchedule: { cronTime: "30 8 * * 1-5", timezone: "America/Toronto" },
};

test("a book, its place, its size and its schedule are adopted, and adopting again changes nothing", async () => {
  const { terminal, jobs, fire, entries } = workspace({ log: READING });
  const { rendered } = await terminal("adopt-bookmarks", { reader: ANN });
  expect(rendered).toMatch(/^log: at .*\(33%\); 8:30 on weekdays \(America\/Toronto\)\./);
  await fire(1);
  await terminal("adopt-bookmarks", { reader: ANN });
  await fire(2);
  expect(entries("1")).toEqual([3, 4]);
  expect([...jobs.values()]).toMatchObject([{ reader: ANN, cron: "30 8 * * 1-5" }]);
});

test("each status is kept, and a bad file does not stop the rest", async () => {
  const { terminal, jobs } = workspace({
    broken: "{ not json",
    diary: { ...READING, status: "paused", deliverySchedule: { cronTime: "07:15" } },
    journal: { ...READING, status: "completed" },
    lost: { filePath: "books/nowhere.txt" },
    notebook: { status: "queued", progress: { currentLine: 0 } },
  });
  const { adopted, failed } = await terminal("adopt-bookmarks", { reader: ANN });
  expect(adopted).toMatchObject([{ book: "diary" }, { bookmark: { whole: true } }, { bookmark: null }]);
  expect(failed.map(({ error }) => error.message)).toEqual([
    expect.stringContaining("It is not a bookmark"),
    expect.stringContaining("nowhere.txt"),
  ]);
  expect([...jobs.values()]).toMatchObject([{ cron: "15 7 * * *", enabled: false }]);
  expect((await terminal("progress", { reader: ANN })).queue).toEqual([{ book: "notebook", title: "notebook" }]);
});

test("with no chat to send to, the place is still adopted", async () => {
  const { terminal } = workspace({ log: READING });
  expect((await terminal("adopt-bookmarks")).rendered).toContain("Its schedule was not set. A schedule needs a chat");
  expect((await terminal("next")).text.replace(/\s+/g, " ").trim()).toBe(entry(3));
});

test("from a chat only the owner adopts, and only books that may be read from there", async () => {
  const { ann, chat, folder } = workspace({ log: READING });
  await expect(ann("adopt-bookmarks")).rejects.toMatchObject({ code: "forbidden" });
  const owner = chat(ANN, ANN, { owner: true, readable: [join(folder, "books/reading")] });
  expect((await owner("adopt-bookmarks")).failed).toMatchObject([{ error: { code: "forbidden" } }]);
});
