import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect } from "vitest";
import { cli } from "../support/cli.ts";
import { STORY, scratchFile, scratchFolder, scratchNarrative } from "../support/scratch.ts";

export const CLERK = "the-tide-clerk";
export const LOG = "The keeper climbed the stair.\n\nHe trimmed the wick, and watched the water until it was day.\n";

/** A vault with the story and a second, small book, "log". */
export async function twoBooks(options = {}) {
  const narrative = await scratchNarrative(options);
  const logSource = scratchFile("log.txt", LOG);
  await narrative.run("import", { path: STORY });
  await narrative.run("import", { path: logSource, title: "Log" });
  const file = (name: string) => join(narrative.vault, name);
  return {
    ...narrative,
    logSource,
    file,
    spoil: (name: string, content = '{"cut of') => writeFileSync(file(name), content),
  };
}

/** A process keeps the texts that it has read, so only a copy shows what is in the files now. */
export function copyOf(original: string) {
  const vault = scratchFolder();
  cpSync(original, vault, { recursive: true });
  return scratchNarrative({ vault });
}

/** Every file and folder, with its bytes and the time of its last change. */
export function stateOf(folder: string) {
  const names = ["", ...readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()];
  return names.map((name) => {
    const stats = statSync(join(folder, name));
    const bytes = stats.isFile() ? readFileSync(join(folder, name)) : "";
    return `${name} ${stats.mtimeMs} ${createHash("sha256").update(bytes).digest("hex")}`;
  });
}

interface Death {
  DIE_IN: "file" | "index";
  DIE_AT: string;
}

/** Takes the steps in a process of their own, which is killed if a death is given. */
export async function live(vault: string, steps: object[], death?: Death) {
  const ended = await cli([vault, JSON.stringify(steps)], { script: "test/faults/victim.ts", env: { ...death } });
  expect([ended.code, ended.stderr]).toEqual([death ? null : 0, ""]);
  const events = (ended.stdout.match(/.+/g) ?? []).map((line) => JSON.parse(line));
  return {
    finished: events.filter((event) => event.finished).length,
    sent: events.flatMap((event) => event.sent ?? []),
    counts: events.at(-1)?.counts,
  };
}

/** A seeded choice among the moments that an unharmed run counted: one from each of `rounds` equal stretches. */
export function deaths(kind: Death["DIE_IN"], moments: number, rounds: number): Death[] {
  expect(moments).toBeGreaterThan(0);
  const stretches = Math.min(rounds, moments);
  const seed = Number(process.env.FAULT_SEED ?? fc.readConfigureGlobal().seed);
  return fc.sample(fc.noBias(fc.nat(999)), { numRuns: stretches, seed }).map((chance, stretch) => ({
    DIE_IN: kind,
    DIE_AT: String(1 + Math.floor(((stretch + chance / 1000) * moments) / stretches)),
  }));
}

/** FAULT_ROUNDS=1000 tries every moment. */
export const rounds = (usual: number) => Number(process.env.FAULT_ROUNDS ?? usual);
