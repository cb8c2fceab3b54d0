import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const run = promisify(execFile);
export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Packs a fresh build, so that the gateway runs today's source whatever is in dist/. Returns the tarball's path. */
export async function packPlugin(scratch: string) {
  const folder = join(scratch, "package");
  mkdirSync(folder);
  const { files } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const name of ["package.json", ...files].filter((name) => existsSync(join(root, name)))) {
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  await run(process.execPath, [join(root, "scripts/build.ts"), "--into", folder]);
  const { stdout } = await run("npm", ["pack", "--silent", "--pack-destination", scratch], { cwd: folder });
  return join(scratch, stdout.trim());
}
