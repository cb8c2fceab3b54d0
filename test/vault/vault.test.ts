import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { derived } from "../../src/vault/derived.ts";
import { formatNote, parseNote } from "../../src/vault/front-matter.ts";
import { tryLock, withLock } from "../../src/vault/locks.ts";
import { Vault } from "../../src/vault/vault.ts";
import { bookOf } from "../support/book.ts";
import { scratchFile, scratchFolder } from "../support/scratch.ts";

test("a vault appears with its first file, and states its format", () => {
  const vault = new Vault(join(scratchFolder(), "new"));
  expect(vault.list("books")).toEqual([]);
  expect(existsSync(vault.root)).toBe(false);
  vault.write("a/b.md", "words");
  expect(readdirSync(vault.root, { recursive: true }).sort()).toEqual(["a", "a/b.md", "vault.json"]);
  expect(vault.readJson("vault.json")).toEqual({ format: 1 });
});

test("a vault of a newer format is refused untouched", () => {
  const marker = scratchFile("vault.json", '{"format":99}');
  expect(() => new Vault(join(marker, "..")).list("books")).toThrow(/has format 99.*Update openclaw-narrative/);
  expect(readFileSync(marker, "utf8")).toBe('{"format":99}');
});

test("a file where the vault should be is named as the cause", () => {
  expect(() => new Vault(scratchFile("vault", "")).write("a", "")).toThrow("Choose a folder, not a file");
});

test("a derived record is worked out once, and again when it is stale or damaged", () => {
  const vault = new Vault(scratchFolder());
  let derivations = 0;
  const length = { name: "length", version: 1, derive: () => ++derivations };
  expect([derived(vault, bookOf("a"), length), derived(vault, bookOf("a"), length)]).toEqual([1, 1]);
  expect(derived(vault, { ...bookOf("b"), fingerprint: "other" }, length)).toBe(2);
  expect(derived(vault, { ...bookOf("b"), fingerprint: "other" }, { ...length, version: 2 })).toBe(3);
  writeFileSync(vault.path("books/test/derived/length.json"), "{");
  expect(derived(vault, bookOf("a"), length)).toBe(4);
});

test("a lock has one holder at a time", async () => {
  const vault = new Vault(scratchFolder());
  const release = tryLock(vault, "a:b")!;
  expect(tryLock(vault, "a:b")).toBeUndefined();
  const order: string[] = [];
  const waiting = withLock(vault, "a:b", () => order.push("second"));
  order.push("first");
  release();
  await waiting;
  expect(order).toEqual(["first", "second"]);
});

test("front matter survives a round trip", () => {
  const note = { data: { title: "No: a --- life", tags: ["on"] }, body: "Words.\n" };
  expect(parseNote(formatNote(note))).toEqual(note);
});

test.each(["js", "javascript", "JS"])("---%s front matter is not executed", (language) => {
  expect(() => parseNote(`---${language}\n{ a: (globalThis.executed = true) }\n---\n`)).toThrow("must be YAML");
  expect("executed" in globalThis).toBe(false);
});
