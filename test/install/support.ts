import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packPlugin, root, run } from "../gateway/support/package.ts";

/** Some of what a clone holds and a package must not. */
const ONLY_IN_THE_REPOSITORY = ["src", "fixtures", "scripts", "docs", "package-lock.json", ".npmrc", ".gitignore"];

/** A tarball and a git repository, both of a fresh build, whatever is in dist/. */
export async function release(scratch: string) {
  const tarball = await packPlugin(scratch);
  const folder = join(scratch, "package");
  for (const name of ONLY_IN_THE_REPOSITORY) cpSync(join(root, name), join(folder, name), { recursive: true });
  const git = (...args: string[]) => run("git", args, { cwd: folder });
  await git("init", "--quiet");
  await git("add", "--all");
  await git(
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--no-gpg-sign",
    "-qm",
    "Release",
  );
  return { tarball, repository: pathToFileURL(folder).href };
}

/** A new project that has only this package. It keeps npm's defaults, which `npm test` has changed for its children. */
export async function projectWith(spec: string, folder: string) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "name": "consumer", "private": true, "type": "module" }');
  const env = { ...process.env, npm_config_ignore_scripts: undefined, npm_config_local_prefix: undefined };
  await run("npm", ["install", spec, "--prefer-offline", "--no-audit", "--no-fund"], { cwd: folder, env });
  return folder;
}
