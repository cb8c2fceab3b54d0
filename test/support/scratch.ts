import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { type NarrativeOptions, openNarrative } from "../../src/index.ts";

export const projectPath = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const STORY = projectPath("fixtures/the-tide-clerk.md");

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "narrative-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(name: string, content: string | Uint8Array) {
  const path = join(scratchFolder(), name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** The library on a new vault, with no model unless one is given; closed when the test ends. */
export async function scratchNarrative(options: Partial<NarrativeOptions> = {}) {
  const vault = options.vault ?? join(scratchFolder(), "vault");
  const narrative = await openNarrative({ model: "none", ...options, vault });
  onTestFinished(() => narrative.close());
  return { ...narrative, vault };
}
