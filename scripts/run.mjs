// Runs a script or an installed tool under Node 24, installing what a fresh clone lacks first.
// Plain JavaScript, because it has to start under Node 20.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const modules = join(root, "node_modules");
const windows = process.platform === "win32";

function npm(...args) {
  // Set-up talks on stderr, so that stdout stays the command's own.
  const { status } = spawnSync("npm", [...args, "--loglevel=error"], {
    cwd: root,
    stdio: ["ignore", 2, 2],
    shell: windows,
  });
  if (status === 0) return;
  console.error(`"npm ${args.join(" ")}" failed. Check that the npm registry can be reached, then try again.`);
  process.exit(1);
}

function installDependencies() {
  const stamp = join(modules, ".installed-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  console.error("Installing dependencies (a minute or two, once)…");
  npm(existsSync(modules) ? "install" : "ci", "--include=dev", "--no-save");
  writeFileSync(stamp, lock);
}

function findNode24() {
  if (Number.parseInt(process.versions.node, 10) >= 24) return process.execPath;
  const binary = join(modules, "node", "bin", windows ? "node.exe" : "node");
  if (!existsSync(binary)) {
    console.error("Installing Node 24 into node_modules…");
    npm("rebuild", "node", "--ignore-scripts=false");
  }
  return binary;
}

installDependencies();
const node = findNode24();
const [target, ...args] = process.argv.slice(2);
const PATH = [dirname(node), join(modules, ".bin"), process.env.PATH].join(delimiter);
const options = { stdio: "inherit", env: { ...process.env, PATH } };
const { status } = target.endsWith(".ts")
  ? spawnSync(node, [join(root, target), ...args], options)
  : spawnSync(target, args, { ...options, shell: windows });
process.exit(status ?? 1);
