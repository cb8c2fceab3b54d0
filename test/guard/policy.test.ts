import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { catalogue } from "../../src/operations/catalogue.ts";
import { BOOK, GUEST, household, OWNER, UPLOAD } from "./support.ts";

const forbidden = (words: string) => ({ code: "forbidden", message: expect.stringContaining(words) });
const inChat = catalogue.filter(({ tool, commands }) => tool || commands);
const having = (field: string) => inChat.filter(({ input }) => field in input.properties);

/** The least input that an operation takes, about the story wherever it takes a book. */
function leastInput({ input }) {
  const sample = (schema) => {
    if (schema.type === "array") return Array.from({ length: schema.minItems ?? 1 }, () => sample(schema.items));
    return schema.anyOf?.[0].const ?? BOOK;
  };
  return Object.fromEntries((input.required ?? []).map((field) => [field, sample(input.properties[field])]));
}

describe("files", () => {
  test("the hook's answer and the operation's are the same, for a tool and for a command", async () => {
    const { run, judged, owner, typed, put, home, state, workspace } = await household({
      libraryFolders: ["../..", "../credentials"],
    });
    symlinkSync(put(join(state, "openclaw.json")), join(workspace, "link.txt"));
    const closed = [
      "link.txt",
      put(join(state, "credentials/a.txt")),
      put(join(workspace, ".env")),
      `narrative/books/${BOOK}/text/1.txt`,
    ];
    for (const path of closed) {
      expect(await judged(owner, "import", { path }), path).toEqual(["files"]);
      await expect(run(typed(owner), "import", { path })).rejects.toMatchObject(forbidden("own files"));
    }
    for (const path of [put(join(home, "shelf/a.txt")), put(join(state, "media/inbound/a.txt")), "story.md"]) {
      expect(await judged(owner, "import", { path })).toEqual([]);
      expect((await run(owner, "import", { path })).result.words).toBeGreaterThan(0);
    }
  });

  test("a file is found in every field that can name one", async () => {
    const { judged, owner, put, home } = await household();
    const path = put(join(home, "private.txt"));
    const calls = [
      ...having("path").map((operation) => [operation.name, { ...leastInput(operation), path }]),
      ["import", { path: "story.md", more: [path] }],
      ["read", { book: path }],
      ["audit", { book: BOOK, backstory: path }],
      ["compare", { a: BOOK, b: BOOK, weights: path }],
      ...[path, `path: ${path}`, { path }].map((b) => ["compare", { a: BOOK, b }]),
      ["similar", { story: BOOK, among: [BOOK, { path }] }],
    ];
    for (const [name, input] of calls)
      expect(await judged(owner, name, input), JSON.stringify(input)).toEqual(["files"]);
  });

  test("a guest imports what they have attached, and nothing else", async () => {
    const { run, guest, put, state, workspace } = await household();
    const own = put(join(workspace, `media/inbound/staged/input-a---${UPLOAD}.txt`));
    expect((await run(guest, "import", { path: own })).result.status).toBe("added");
    const another = put(join(state, `media/inbound/b---${UPLOAD.replace("0b", "ff")}.txt`));
    for (const path of ["story.md", another, join(state, "media/inbound"), put(join(workspace, `c---${UPLOAD}.txt`))]) {
      await expect(run(guest, "import", { path })).rejects.toMatchObject(forbidden("only the owner may name files"));
    }
  });

  test("with the guard off, the operations still keep to their folders and their readers", async () => {
    const { run, owner, guest, put, home, mark } = await household({ guard: { mode: "off" } });
    await expect(run(owner, "import", { path: put(join(home, "a.txt")) })).rejects.toMatchObject(forbidden("outside"));
    await expect(run(guest, "progress", { reader: OWNER })).rejects.toMatchObject(forbidden("Only the owner"));
    await expect(run(guest, "remove", { book: BOOK, confirm: true })).rejects.toMatchObject(
      forbidden("Only the owner"),
    );
    await mark(OWNER);
    expect((await run(owner, "text", { book: BOOK, chapter: 5, upto: "end" })).result.withheld).toBe(false);
  });
});

describe("spoilers", () => {
  test("every operation with upto asks the owner, refuses a guest and cron, and obeys a typed command", async () => {
    const { judged, run, mark, owner, guest, cron, typed } = await household();
    await Promise.all([mark(OWNER), mark(GUEST)]);
    expect(having("upto").length).toBeGreaterThan(15);
    for (const operation of having("upto")) {
      const [name, input] = [operation.name, { ...leastInput(operation), upto: "ch:3" }];
      const answers = await Promise.all(
        [owner, guest, cron, typed(guest)].map((caller) => judged(caller, name, input)),
      );
      expect(answers, name).toEqual([["spoilers?"], ["spoilers"], ["spoilers"], []]);
      expect(await judged(owner, name, { ...input, upto: "ch:2" }), name).toEqual([]);
      await expect(run(owner, name, input), name).rejects.toMatchObject(forbidden("past the reader's place"));
    }
  });

  test("an approval lets it through, and no input can stand for one", async () => {
    const { run, mark, owner } = await household();
    await mark(OWNER);
    const input = { book: BOOK, chapter: 5, upto: "end" };
    expect((await run({ ...owner, approved: ["spoilers"] }, "text", input)).text).toContain("A collier picked me");
    await expect(run({ ...owner, approved: ["spend"] }, "text", input)).rejects.toMatchObject({ code: "forbidden" });
    await expect(run(owner, "text", { ...input, approved: ["spoilers"] })).rejects.toMatchObject({
      code: "invalid_input",
    });
  });

  test("a guest is told what to type, and another book's bookmark is no obstacle", async () => {
    const { run, judged, mark, guest, local, put, workspace } = await household();
    await mark(GUEST);
    await expect(run(guest, "search", { query: "tide", upto: "end" })).rejects.toThrow(
      "/narrative search … --upto end",
    );
    const { id } = (await run(local, "import", { path: put(join(workspace, "valley.txt")) })).result;
    expect(await judged(guest, "text", { book: id, upto: "end" })).toEqual([]);
  });

  test("a story cannot pass the bookmark by its own upto, or as a file", async () => {
    const { judged, mark, owner } = await household();
    const compared = (a) => judged(owner, "compare", { a, b: { text: "It rained." } });
    expect(await compared({ path: "story.md" })).toEqual([]);
    await mark(OWNER);
    expect(await compared({ book: BOOK, upto: "end" })).toEqual(["spoilers?"]);
    expect(await compared("story.md")).toEqual(["peeking"]);
    expect(await judged(owner, "import", { path: "story.md" })).toEqual([]);
  });

  test("a book's contract and its copy of the text can be named by path, but not part-way", async () => {
    const { judged, run, mark, owner } = await household();
    const { path } = (await run(owner, "contract", { action: "parse", book: BOOK })).result;
    expect((await run(owner, "contract", { action: "assess", path })).text).toContain("contract.yaml");
    await mark(OWNER);
    expect(await judged(owner, "contract", { action: "assess", path })).toEqual(["peeking"]);
    expect(await judged(owner, "import", { path: join(path, "../source.md") })).toEqual(["peeking"]);
  });

  test("the agent may set a bookmark, move it back or a little on, but not leap, creep or clear", async () => {
    const { judged, run, clock, owner, typed } = await household();
    const moved = (input, caller = owner) => judged(caller, "bookmark", { book: BOOK, ...input });
    await run(owner, "bookmark", { book: BOOK, place: "40%" });
    expect([await moved({ place: "50%" }), await moved({ place: "10%" })]).toEqual([["spoilers?"], []]);
    clock.now = new Date("2027-03-02T12:00:00Z");
    expect(await moved({ place: "60%" })).toEqual([]);
    for (const leap of [{ place: "70%" }, { place: "end" }, { place: "A collier picked me" }, { clear: true }]) {
      expect([await moved(leap), await moved(leap, typed(owner))]).toEqual([["spoilers?"], []]);
    }
  });
});

test("no operation lets a guest act for another reader", async () => {
  const { judged, run, guest, owner, typed } = await household();
  for (const operation of having("reader")) {
    const input = { ...leastInput(operation), reader: "telegram:3" };
    expect([await judged(guest, operation.name, input), await judged(owner, operation.name, input)]).toEqual([
      ["owner"],
      [],
    ]);
    await expect(run(typed(guest), operation.name, input)).rejects.toMatchObject(forbidden("another reader"));
  }
});

test.each(["approved", "typed"])("a book is removed only for the owner, once %s", async (how) => {
  const { judged, run, owner, guest, cron, typed, vault } = await household();
  const input = { book: BOOK, confirm: true };
  expect(await judged(owner, "remove", input)).toEqual(["loss?"]);
  await expect(run(owner, "remove", input)).rejects.toMatchObject(forbidden("needs the owner's approval"));
  await expect(run(cron, "remove", input)).rejects.toMatchObject(forbidden("Nobody is here"));
  await expect(run(typed(guest), "remove", input)).rejects.toMatchObject(forbidden("Only the owner"));
  expect(existsSync(join(vault, "books", BOOK))).toBe(true);
  await run(how === "typed" ? typed(owner) : { ...owner, approved: ["loss"] }, "remove", input);
  expect(existsSync(join(vault, "books", BOOK))).toBe(false);
});

test("a blocked tool is blocked as a chat command too, on record, and not at the terminal", async () => {
  const { run, owner, local, typed } = await household({ guard: { blockedTools: ["narrative_ch*"] } });
  await expect(run(typed(owner), "chapters", { book: BOOK })).rejects.toMatchObject(forbidden("operator has blocked"));
  expect((await run(local, "chapters", { book: BOOK })).text).toContain("The Tide Clerk");
  expect((await run(local, "guard")).text).toBe(
    `2027-03-01T12:00:00Z  block      /narrative chapters {"book":"${BOOK}"} for ${OWNER}\n    tool: The operator has blocked the tool narrative_chapters.`,
  );
});

test("explain tells what would happen, and does none of it", async () => {
  const { run, local, mark, vault } = await household({ guard: { maxExecSeconds: 60 } });
  await mark(GUEST);
  const explained = async (tool, args, more = {}) =>
    (await run(local, "guard", { action: "explain", tool, args, ...more })).text;
  expect(await explained("read", '{"path": "story.md"}', { reader: GUEST })).toMatch(
    /^Blocked \(peeking\)\. The model is told: story\.md/,
  );
  expect(await explained("read", { path: "story.md" }, { reader: OWNER })).toBe("Allowed.");
  expect(await explained("exec", { command: "ls" })).toBe("Allowed, with a timeout of at most 60 seconds.");
  const removal = { id: "narrative_remove", args: { book: BOOK, confirm: true } };
  expect(await explained("tool_call", removal)).toMatch(/^Held for approval \(loss\).*Delete The Tide Clerk/);
  expect(await explained("tool_call", removal, { as: "cron" })).toContain("Nobody is here");
  await expect(explained("read", "[1")).rejects.toThrow("not a JSON object");
  await expect(explained("narrative_nothing", {})).rejects.toThrow("There is no operation");
  expect(existsSync(join(vault, "books", BOOK))).toBe(true);
});
