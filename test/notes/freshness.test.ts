import { appendFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { Follower } from "../../src/notes/follower.ts";
import { NoteIndex } from "../../src/notes/note-index.ts";
import { hostedEmbedder } from "../../src/search/embedder.ts";
import { Vault } from "../../src/vault/vault.ts";
import { scratchFolder } from "../support/scratch.ts";
import { withNotes } from "./support.ts";

const PATIENCE = { timeout: 10_000 };

/** An index whose embedder knows two meanings, and keeps what it was sent. */
function indexOver(vault: Vault, sent: string[] = [], fails = false) {
  const embedder = hostedEmbedder("test", async (texts, kind) => {
    if (fails) throw new Error("it is down");
    if (kind === "document") sent.push(...texts);
    return texts.map((text) => (/boat|vessel/.test(text) ? [1, 0] : [0, 1]));
  });
  const index = new NoteIndex(vault, embedder, { now: () => new Date(), watchedElsewhere: false });
  onTestFinished(() => index.close());
  const search = (text: string) => index.search({ text, limit: 5, diversity: 0, admits: () => true });
  return { index, search };
}

test("an open library sees outside edits, renames and deletions", async () => {
  const { put, found, vault } = await withNotes();
  const file = put("notes/a.md", "otter");
  for (let asked = 0; asked < 20; asked++) expect(await found("otter")).toEqual(["notes/a.md"]);
  appendFileSync(file, " and seal");
  await expect.poll(() => found("seal"), PATIENCE).toEqual(["notes/a.md"]);
  renameSync(file, join(vault, "notes/b.md"));
  expect(await found("seal")).toEqual(["notes/b.md"]);
  rmSync(join(vault, "notes"), { recursive: true });
  expect(await found("seal")).toEqual([]);
});

test("edits made while nothing ran are found, and only new words are embedded", async () => {
  const vault = new Vault(scratchFolder());
  const sent: string[] = [];
  vault.write("notes/a.md", "A boat.\n\nA gull.");
  const first = indexOver(vault, sent).index;
  await first.sync();
  await first.close();
  writeFileSync(vault.path("notes/a.md"), "A tern.\n\nA boat.\n\nA gull.");
  renameSync(vault.path("notes/a.md"), vault.path("notes/b.md"));
  const { matches } = await indexOver(vault, sent).search("vessel");
  expect(matches).toMatchObject([{ note: { path: "notes/b.md" }, line: 3, text: "A boat." }]);
  expect(sent.sort()).toEqual(["A boat.", "A gull.", "A tern."]);
});

test("with the embedder down, words still match", async () => {
  const vault = new Vault(scratchFolder());
  vault.write("notes/a.md", "A boat.");
  const { matches, notice } = await indexOver(vault, [], true).search("boat");
  expect(matches).toHaveLength(1);
  expect(notice).toContain("matches words only");
});

test("the follower waits for a vault, syncs at its start, and again for notes only", async () => {
  const root = join(scratchFolder(), "vault");
  const [sync, warn] = [vi.fn(async () => {}), vi.fn()];
  const follower = new Follower(root, sync, warn);
  onTestFinished(() => follower.close());
  follower.check();
  mkdirSync(join(root, "notes"), { recursive: true });
  writeFileSync(join(root, "notes/a.md"), "a");
  expect(sync).not.toHaveBeenCalled();
  follower.check();
  await expect.poll(() => sync.mock.calls.length, PATIENCE).toBe(1);
  writeFileSync(join(root, "vault.json"), "{}");
  await new Promise((done) => setTimeout(done, 500));
  expect(sync).toHaveBeenCalledTimes(1);
  appendFileSync(join(root, "notes/a.md"), "b");
  await expect.poll(() => sync.mock.calls.length, PATIENCE).toBe(2);
  expect(warn).not.toHaveBeenCalled();
});
