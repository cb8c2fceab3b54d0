import { execFile, spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { projectPath, STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";
import { CLERK, stateOf, twoBooks } from "./support.ts";

const BIN = projectPath("src/cli/bin.ts");
const posix = process.platform !== "win32";

const outcomeOf = (file: string, args: string[], options = {}) =>
  promisify(execFile)(file, args, options).then(
    (output) => ({ ...output, code: 0 }),
    (failure) => failure,
  );

describe.runIf(posix)("a full disk", () => {
  /** A write past the limit fails halfway, as on a full disk. A block is 512 or 1,024 bytes, by the shell. */
  const withRoomFor = (blocks: number, ...args: string[]) =>
    outcomeOf("sh", ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, BIN, ...args]);

  test.each([
    ["the text", 4, /^narrative: Cannot write \S+1\.txt \(EFBIG\)\. Free some disk space.*\n$/],
    ["the index", 30, /^narrative: Cannot use \S+books\.sqlite .*free disk space.*\n$/],
  ])("with no room for %s, an import says so in one line, and the next completes it", async (_, blocks, line) => {
    const { run, vault } = await scratchNarrative();
    expect(await withRoomFor(blocks, "import", STORY, "--vault", vault)).toMatchObject({
      code: 6,
      stdout: "",
      stderr: expect.stringMatching(line),
    });
    expect(readdirSync(vault, { recursive: true }).filter((name) => String(name).endsWith(".tmp"))).toEqual([]);

    expect((await run("import", { path: STORY })).id).toBe(CLERK);
    expect((await run("search", { query: "I am Daniel Carrick" })).hits[0]!.citation).toMatch(/^ch\. 5/);
    expect((await run("doctor")).ok).toBe(true);
  });

  test("what was there stays as it was, and can still be read", async () => {
    const { run, vault } = await twoBooks();
    await run("bookmark", { book: CLERK, place: "ch:2" });
    const draft = scratchFile("second.md", `${readFileSync(STORY, "utf8")}\nAnd that was all.\n`);
    const full = (...args: string[]) => withRoomFor(0, ...args, "--vault", vault);

    for (const args of [
      ["bookmark", CLERK, "ch:4"],
      ["next", CLERK],
      ["import", draft, "--revises", CLERK],
    ]) {
      expect(await full(...args)).toMatchObject({
        code: 6,
        stdout: "",
        stderr: expect.stringMatching(/^narrative: Cannot write .*Free some disk space.*\n$/),
      });
    }
    expect(await full("characters", CLERK)).toMatchObject({ code: 0, stdout: expect.stringContaining("Margaret") });
    expect((await run("books")).books[1]).toMatchObject({
      revision: 1,
      progress: { label: expect.stringMatching(/^the end of ch. 2 /) },
    });
  });
});

// Permissions do not bind root, who therefore runs these as nobody, if nobody can reach the checkout.
const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
const canRun = posix && spawnSync(process.execPath, [BIN, "--version"], user).status === 0;

test.runIf(canRun)(
  "a read-only vault can be read, refuses changes in one line, and is named by the doctor",
  async () => {
    const { run, vault, logSource } = await twoBooks();
    await run("bookmark", { book: CLERK, place: "ch:5" });
    const setModes = (folder: number, file: number) => {
      for (const name of ["", ...readdirSync(vault, { recursive: true, encoding: "utf8" })]) {
        chmodSync(join(vault, name), statSync(join(vault, name)).isDirectory() ? folder : file);
      }
    };
    for (const path of [vault, logSource]) chmodSync(dirname(path), 0o755);
    setModes(0o555, 0o444);
    onTestFinished(() => setModes(0o755, 0o644));
    const before = stateOf(vault);
    const narrative = (...args: string[]) => outcomeOf(process.execPath, [BIN, ...args, "--vault", vault], user);

    expect(await narrative("search", "I am Daniel Carrick")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("ch. 5"),
    });
    expect(await narrative("characters", CLERK)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Margaret"),
    });
    for (const args of [["bookmark", CLERK, "ch:1"], ["import", logSource, "--title", "Other"], ["reindex"]]) {
      expect(await narrative(...args)).toMatchObject({
        code: 6,
        stderr: expect.stringMatching(/^narrative: Cannot (write|use) .*Check the folder's permissions.*\n$/),
      });
    }
    expect(await narrative("doctor", "--fix")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("vault/access: failed"),
    });
    expect(stateOf(vault)).toEqual(before);
  },
);
