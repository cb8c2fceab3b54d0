import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { projectPath } from "./support/scratch.ts";

// Lowest first. A room may import from its own floor and from those below.
const FLOORS = [
  ["errors.ts", "wording.ts", "common", "book"],
  ["search", "notes", "vault", "model", "jobs"],
  ["graph", "cast"],
  ["pictures", "answers", "similarity", "audit", "reading", "pacing", "wiki", "essay", "contracts", "guard", "doctor"],
  ["operations"],
  ["index.ts", "cli", "openclaw"],
];

const roomOf = (file: string) => file.split(/[\\/]/)[0]!;
const floorOf = (file: string) => FLOORS.findIndex((rooms) => rooms.includes(roomOf(file)));

const files = globSync("**/*.ts", { cwd: projectPath("src") });
const imports = files.flatMap((file) =>
  [...readFileSync(projectPath(`src/${file}`), "utf8").matchAll(/(?:from |import |import\()"([^"]+)"/g)].map(
    ([, target]) => ({ file, target: target! }),
  ),
);

test("every source file has a floor", () => {
  expect(files.length).toBeGreaterThan(0);
  expect(files.filter((file) => floorOf(file) < 0)).toEqual([]);
});

test("imports run downward only", () => {
  const local = imports.filter(({ target }) => target.startsWith("."));
  expect(local.length).toBeGreaterThan(0);
  expect(local.filter(({ file, target }) => floorOf(join(dirname(file), target)) > floorOf(file))).toEqual([]);
});

test("only src/openclaw imports the host", () => {
  const ofHost = imports.filter(({ target }) => /^openclaw($|\/)/.test(target));
  expect(ofHost.filter(({ file }) => roomOf(file) !== "openclaw")).toEqual([]);
});
