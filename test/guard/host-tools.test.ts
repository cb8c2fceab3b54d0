import { copyFileSync, readFileSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { unwrap } from "../../src/guard/calls.ts";
import { HostToolGuard } from "../../src/guard/host-tools.ts";
import { readCommand } from "../../src/guard/shell.ts";
import { setTogether } from "../../src/pacing/chats.ts";
import { Vault } from "../../src/vault/vault.ts";
import { STORY } from "../support/scratch.ts";
import { BOOK, GUEST, household, OWNER, UPLOAD } from "./support.ts";

// Nothing here is run: each call is only shown to the policy.
const FOLDER = `narrative/books/${BOOK}`;
const TEXT = `${FOLDER}/text/1.txt`;

async function guarded() {
  const house = await household();
  const guard = new HostToolGuard(house.vault, ["narrative_text", "narrative_remove"]);
  const objection = (tool: string, params, caller = house.owner) =>
    guard.objectionsTo(unwrap({ tool, params }), caller)[0];
  const rule = (...call: Parameters<typeof objection>) => objection(...call)?.rule;
  /** The commands that do not meet this rule. */
  const others = (expected: string | undefined, commands: string[], caller = house.owner) =>
    commands.filter((command) => rule("exec", { command }, caller) !== expected);
  return { ...house, objection, rule, others };
}

describe("no peeking", () => {
  test("a book is closed to the host's tools from the first bookmark until it is finished", async () => {
    const { rule, objection, mark } = await guarded();
    expect(rule("read", { path: "story.md" })).toBeUndefined();
    await mark(OWNER);
    expect(objection("read", { path: "story.md" })).toEqual({
      rule: "peeking",
      reason: "story.md would show more of The Tide Clerk than the reader has read.",
      remedy: expect.stringContaining(`narrative_search or narrative_notes with book "${BOOK}"`),
    });
    await mark(OWNER, "end");
    expect(rule("read", { path: TEXT })).toBeUndefined();
  });

  test("every tool and every spelling of a path is seen", async () => {
    const { rule, mark, workspace } = await guarded();
    await mark(OWNER);
    symlinkSync(join(workspace, TEXT), join(workspace, "link.txt"));
    const calls = [
      ...["link.txt", "@story.md", "a/../story.md", `file://${workspace}/story.md`].map((path) => ["read", { path }]),
      ...[TEXT, `${FOLDER}/analysis.md`, "narrative/.index/search.db"].map((path) => ["read", { path }]),
      ["pdf", { pdfs: ["other.pdf", "story.md"] }],
      ["view_image", { path: `${FOLDER}/pictures/map.png` }],
      ["grep", { pattern: "Daniel", path: "narrative" }],
      ["bash", { command: "cat 1.txt", workdir: `${FOLDER}/text` }],
      ["process", { action: "write", data: "cat story.md\n" }],
      ["tool_call", { id: "openclaw:core:read", args: { path: "story.md" } }],
      ["tool_call", { name: "read", input: { path: "story.md" } }],
      ["tool_call", { id: "read", "args.path": "story.md" }],
      ["tool_call", { toolId: "read", path: "story.md" }],
    ];
    expect(calls.filter(([tool, params]) => rule(tool, params) !== "peeking")).toEqual([]);
  });

  test("shell commands that would show the book are blocked", async () => {
    const { others, mark } = await guarded();
    await mark(OWNER);
    const commands = [
      "tail -n 40 story.md",
      'cat "sto"ry.md | wc',
      "wc -l x && sudo head ./story.md",
      "tr a b < story.md",
      "cat *.md",
      "cat narrative/books/*/text/*",
      "cat narr*/b*/the-*/text/1.tx?",
      "cd narrative/books; cd the-tide-clerk && less text/1.txt",
      "grep -rn -A 3 Daniel narrative",
      "rg Daniel narrative/books",
      "sed -n 1,5p $PWD/story.md",
      'echo "$(cat story.md)"',
      "bash -lc 'tail story.md'",
      `python3 -c "print(open('story.md').read())"`,
      "python3 - <<'END'\nprint(open('story.md').read())\nEND",
      "cat <<END\nhello\nEND\ncat story.md",
      "cp story.md copy.md",
      "dd if=story.md",
      "pandoc story.md -t plain",
    ];
    expect(others("peeking", commands)).toEqual([]);
  });

  test("calls that have nothing to do with the book go ahead, whoever is part-way", async () => {
    const { others, rule, mark, put, workspace } = await guarded();
    await mark(OWNER);
    put(join(workspace, "src/story.md"));
    const commands = [
      "git status && git add -A narrative && git commit -m 'story.md: narrative'",
      "grep -rn TODO .",
      "rg narrative src",
      "grep -c story.md todo.txt",
      "echo story.md narrative > todo.txt",
      "npm test -- narrative",
      "ls -la . narrative narrative/books && wc -w story.md",
      "cat src/*.md src/story.md",
      "find . -name '*.md'",
      "find . -name '*.tmp' -delete",
      "rm -rf build *.log 2>&1",
      "cat > todo.txt <<END\ncat story.md\nrm -rf narrative\nEND",
      "true # cat story.md",
      "tar czf backup.tgz narrative",
    ];
    expect(others(undefined, commands)).toEqual([]);
    for (const path of ["todo.txt", "narrative-ideas.md", `${FOLDER}/book.md`, "narrative/notes/mine.md"]) {
      expect(rule("read", { path }), path).toBeUndefined();
    }
    expect(rule("write", { path: "story.md", content: "An author may go on writing." })).toBeUndefined();
  });

  test("the asker's own bookmark counts, or their group's, or anyone's when nobody is named", async () => {
    const { rule, mark, owner, guest, cron, vault } = await guarded();
    const read = (caller) => rule("read", { path: "story.md" }, caller);
    await mark(GUEST);
    expect([owner, guest, cron].map(read)).toEqual([undefined, "peeking", "peeking"]);
    await mark("telegram:-100");
    setTogether(new Vault(vault), "telegram:-100", true);
    expect(read({ ...owner, route: { channel: "telegram", to: "-100" } })).toBe("peeking");
  });

  test("a reading session closes its book, until it has lain for a week", async () => {
    const { objection, run, local, workspace } = await guarded();
    const { session } = (await run(local, "reflect", { book: BOOK })).result;
    expect(objection("read", { path: "story.md" })?.remedy).toContain("narrative_reflect");
    const then = new Date(Date.now() - 8 * 24 * 3600 * 1000);
    utimesSync(join(workspace, FOLDER, "readings", session, "session.json"), then, then);
    expect(objection("read", { path: "story.md" })).toBeUndefined();
  });

  test("a new revision, an attachment's copy and a folder's chapters are sources too", async () => {
    const { rule, run, local, mark, put, state, workspace } = await guarded();
    await mark(OWNER);
    const sent = put(join(state, `media/inbound/draft---${UPLOAD}.md`), `${readFileSync(STORY)}\nOne more line.\n`);
    const copy = put(join(workspace, `media/inbound/staged/input-draft---${UPLOAD}.md`));
    copyFileSync(sent, copy);
    expect(rule("read", { path: copy })).toBeUndefined();
    await run(local, "import", { path: sent, revises: BOOK });
    expect(rule("read", { path: copy })).toBe("peeking");

    put(join(workspace, "valley/1.txt"));
    await mark(OWNER, "10%", (await run(local, "import", { path: "valley" })).result.id);
    expect(["valley/1.txt", "valley/build.sh"].map((path) => rule("read", { path }))).toEqual(["peeking", undefined]);
  });
});

describe("the vault", () => {
  const patch = (line: string) => ({ input: `*** Begin Patch\n${line}\n*** End Patch` });

  test("texts, records and the index cannot be altered", async () => {
    const { rule, others } = await guarded();
    for (const path of [
      TEXT,
      `${FOLDER}/book.json`,
      `${FOLDER}/bookmarks/local.json`,
      "narrative/.guard/record.jsonl",
    ]) {
      expect([rule("write", { path }), rule("edit", { path })], path).toEqual(["vault", "vault"]);
    }
    for (const line of [`*** Delete File: ${TEXT}`, `*** Update File: a.md\n*** Move to: narrative/vault.json`]) {
      expect(rule("apply_patch", patch(line))).toBe("vault");
    }
    const commands = [
      `echo x >> ${TEXT}`,
      `sed -i s/a/b/ ${TEXT}`,
      `echo x | tee ${FOLDER}/book.json`,
      `cp book.json ${FOLDER}/`,
      `mv ${FOLDER} elsewhere`,
      "rm -rf narrative",
      "rm -rf *",
      "rm -r narrative/.index",
      "find narrative -name '*.json' -delete",
      "sqlite3 narrative/.index/search.db 'drop table x'",
    ];
    expect(others("vault", commands)).toEqual([]);
  });

  test("notes can be edited, also part-way, and records can be read", async () => {
    const { rule, others, mark } = await guarded();
    expect(others(undefined, [`jq .title ${FOLDER}/book.json`, `cp ${TEXT} copy.txt`])).toEqual([]);
    await mark(OWNER);
    for (const path of [`${FOLDER}/book.md`, `${FOLDER}/wiki/Meg.md`, "narrative/notes/idea.md"]) {
      expect([rule("edit", { path }), rule("apply_patch", patch(`*** Update File: ${path}`))]).toEqual([
        undefined,
        undefined,
      ]);
    }
    expect(
      others(undefined, [`echo x >> ${FOLDER}/book.md`, "rm narrative/notes/idea.md", `cp a.md ${FOLDER}/`]),
    ).toEqual([]);
  });
});

test("only the owner's agent sees other readers' files", async () => {
  const { rule, guest, owner } = await guarded();
  for (const path of ["narrative/readers/local.json", `${FOLDER}/bookmarks/local.json`]) {
    expect([rule("read", { path }, guest), rule("read", { path }, owner)]).toEqual(["owner", undefined]);
  }
});

test("the plugin's own command line is no way round its tools", async () => {
  const { others, guest } = await guarded();
  expect(others("command", ["narrative --vault v text emma", "npx openclaw narrative remove emma --confirm"])).toEqual(
    [],
  );
  expect(others(undefined, ["openclaw narrative reindex", "narrative text --help", "openclaw status"])).toEqual([]);
  expect(others("owner", ["openclaw narrative reindex"], guest)).toEqual([]);
});

test("any text can be read as a command", async () => {
  const { rule } = await guarded();
  const piece = fc.constantFrom(..."cat cd rm eval sh -c << E \n ' \" \\ $( ) ` * [ ] / .. > \0 a".split(" "), " ");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      expect([undefined, "vault"]).toContain(rule("exec", { command: pieces.join("") }));
    }),
  );
  expect(readCommand(`cat ${"a".repeat(300_000)}"`).touches).toHaveLength(1);
});
