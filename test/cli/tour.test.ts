import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { scratchFolder } from "../support/scratch.ts";

const tour = (cwd: string, ...args: string[]) => cli(args, { cwd, env: { INIT_CWD: cwd }, script: "src/cli/tour.ts" });

test("the tour prints the cast, ties and cited events, and files that exist", async () => {
  const cwd = scratchFolder();
  const { stdout, code } = await tour(cwd);
  expect(code).toBe(0);
  expect(stdout).toMatch(/Margaret Thorne[\s\S]*Ties[\s\S]*Main events[\s\S]*“I am Daniel Carrick\.” \(ch\. 5, ¶ 8\)/);
  const files = stdout.match(/narrative\/books\/\S+/g)!;
  expect(files.map((file) => existsSync(join(cwd, file)))).toEqual([true, true, true]);
});

test("a file that is not there gets one line", async () => {
  expect(await tour(scratchFolder(), "nowhere.txt")).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/^narrative: .*nowhere.*\n$/),
  });
});
