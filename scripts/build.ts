// Compiles src/ to dist/, and writes what derives from the catalogue. With --check it only says if they are fresh.
import { execFileSync } from "node:child_process";
import {
  chmodSync,
  copyFileSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { outlines } from "../src/operations/outlines.ts";
import { buildManifest } from "./manifest.ts";
import { commandsPage, configurationPage } from "./reference.ts";
import { SURFACE_FILE, surfaceRecord } from "./surface.ts";

const root = join(import.meta.dirname, "..");

const GENERATED: Record<string, string> = {
  "openclaw.plugin.json": `${JSON.stringify(buildManifest(), null, 2)}\n`,
  "dist/operations/outlines.js": `export const outlines = ${JSON.stringify(outlines, null, 2)};\n`,
  [SURFACE_FILE]: surfaceRecord(),
  "docs/commands.md": commandsPage(),
  "docs/configuration.md": configurationPage(),
};

function buildInto(folder: string): void {
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  const compiler = join(root, "node_modules", "typescript", "bin", "tsc");
  execFileSync(process.execPath, [compiler, "--outDir", join(folder, "dist")], { cwd: root, stdio: "inherit" });
  for (const sheet of globSync("**/*.css", { cwd: join(root, "src") })) {
    copyFileSync(join(root, "src", sheet), join(folder, "dist", sheet));
  }
  chmodSync(join(folder, "dist", "cli", "bin.js"), 0o755);
  for (const name of ["docs", "fixtures"]) mkdirSync(join(folder, name), { recursive: true });
  for (const [name, content] of Object.entries(GENERATED)) writeFileSync(join(folder, name), content);
}

function builtFiles(folder: string): Map<string, string> {
  const names = globSync(["dist/**/*.*", ...Object.keys(GENERATED)], { cwd: folder });
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

function check(): void {
  const scratch = mkdtempSync(join(tmpdir(), "narrative-build-"));
  try {
    buildInto(scratch);
    const [fresh, present] = [builtFiles(scratch), builtFiles(root)];
    const stale = [...new Set([...fresh.keys(), ...present.keys()])].filter(
      (name) => fresh.get(name) !== present.get(name),
    );
    if (!stale.length) return;
    console.error(`Out of date; run "npm run build" and commit the result:\n${stale.join("\n")}`);
    process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const [option, folder = root] = process.argv.slice(2);
if (option === "--check") check();
else buildInto(option === "--into" ? folder : root);
