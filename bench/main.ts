// npm run bench -- [--novel FILE] [MEASURE...]. Each measure runs in a process of its own, so that memory is its own.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import type { Figure } from "./support/figures.ts";

const MONTE_CRISTO = join(import.meta.dirname, "../../shared/data/backstories/the_count_of_monte_cristo.txt");
const FOLDER = join(import.meta.dirname, "measures");

const { values, positionals } = parseArgs({ options: { novel: { type: "string" } }, allowPositionals: true });
const novel = resolve(process.env.INIT_CWD ?? ".", values.novel ?? MONTE_CRISTO);
const known = readdirSync(FOLDER).map((file) => basename(file, ".ts"));

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function row({ name, value, unit, most, least }: Figure): string {
  const missed = value > (most ?? Infinity) || value < (least ?? -Infinity);
  if (missed) process.exitCode = 1;
  const bar = most === undefined ? least !== undefined && `at least ${least}` : `at most ${most}`;
  const amount = `${value.toLocaleString("en", { maximumSignificantDigits: 3 })} ${unit}`;
  return `  ${name.padEnd(62)}${amount.padStart(16)}  ${bar ? `${missed ? "MISS" : "ok  "} ${bar}` : ""}`.trimEnd();
}

if (!existsSync(novel))
  refuse("The bench needs a long novel as plain text, such as The Count of Monte Cristo: --novel FILE.");
if (positionals.some((name) => !known.includes(name))) refuse(`The measures are: ${known.join(", ")}.`);

console.log(
  `${basename(novel)}; Node ${process.versions.node}; ${availableParallelism()} cores of ${cpus()[0]?.model}`,
);
for (const name of positionals.length ? positionals : known) {
  console.log(`\n${name}`);
  const output = execFileSync(process.execPath, [join(FOLDER, `${name}.ts`), novel], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  for (const line of output.split("\n").filter((text) => text.startsWith("{"))) console.log(row(JSON.parse(line)));
}
