import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { reachOf } from "../../src/guard/reach.ts";
import type { Caller } from "../../src/jobs/caller.ts";
import { Engine } from "../../src/operations/engine.ts";
import type { Settings } from "../../src/operations/settings.ts";
import { STORY, scratchFolder } from "../support/scratch.ts";

export const BOOK = "the-tide-clerk";
export const [OWNER, GUEST] = ["telegram:1", "telegram:2"];
export const UPLOAD = "0b1c2d3e-1111-4222-8333-444455556666";

/** OpenClaw's usual layout in a scratch folder: the workspace inside the state folder, with the story imported. */
export async function household(settings: Settings = {}) {
  const home = scratchFolder();
  const state = join(home, "state");
  const workspace = join(state, "workspace");
  const vault = join(workspace, "narrative");
  const clock = { now: new Date("2027-03-01T12:00:00Z") };
  mkdirSync(workspace, { recursive: true });
  copyFileSync(STORY, join(workspace, "story.md"));
  const engine = new Engine({ vault, settings: { model: "none", ...settings }, now: () => clock.now });
  onTestFinished(() => engine.close());

  const site = { workspace, stateFolder: state, libraryFolders: settings.libraryFolders };
  const owner: Caller = { door: "tool", reader: OWNER, owner: true, folder: workspace, ...reachOf(site) };
  const guest: Caller = { ...owner, reader: GUEST, owner: false, ...reachOf(site, [UPLOAD]) };
  const cron: Caller = { ...owner, owner: false, unattended: true };
  const local: Caller = { door: "cli", reader: "local", owner: true, folder: workspace };
  const run = async (caller: Caller, name: string, input: object = {}) => {
    const outcome = await engine.run(name, input, caller);
    // biome-ignore lint/suspicious/noExplicitAny: each test knows its operation's result
    return { result: outcome.result as any, text: outcome.render() };
  };
  await run(local, "import", { path: "story.md" });

  return {
    ...{ home, state, workspace, vault, clock, engine, owner, guest, cron, local, run },
    typed: (caller: Caller): Caller => ({ ...caller, door: "chat" }),
    mark: (reader: string, place = "ch:2", book = BOOK) => run(local, "bookmark", { book, place, reader }),
    /** The rules that object, with a question mark where the owner would be asked. */
    judged: async (caller: Caller, name: string, input: object) =>
      (await engine.judge(name, input, caller)).map(({ rule, question }) => `${rule}${question ? "?" : ""}`),
    put(path: string, content = "It rained all day in the valley.") {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      return path;
    },
  };
}
