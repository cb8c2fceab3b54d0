import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readablePath } from "../../src/operations/paths.ts";
import { scratchFolder } from "../support/scratch.ts";

function workspaceBesideASecret() {
  const home = scratchFolder();
  const folder = join(home, "work");
  mkdirSync(folder);
  writeFileSync(join(home, "work-secret.txt"), "");
  symlinkSync(join(home, "work-secret.txt"), join(folder, "link.txt"));
  return { door: "tool", reader: "local", owner: true, folder, readable: [folder] } as const;
}

test.each(["../work-secret.txt", "link.txt", "../missing.txt"])("from a chat, %s cannot be read", (path) => {
  expect(() => readablePath(workspaceBesideASecret(), path)).toThrow("outside the folders");
});

test("from a chat the workspace can be read, and from a terminal anything", () => {
  const caller = workspaceBesideASecret();
  expect(readablePath(caller, "books/../a.txt")).toBe(join(caller.folder, "a.txt"));
  expect(readablePath({ ...caller, readable: undefined }, "link.txt")).toMatch(/work-secret\.txt$/);
});
