// Counts the moments at which this process changes something, and sends itself SIGKILL at the one that DIE_AT names.
// Unlike a timer, this meets the same moment on every machine.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import Database from "better-sqlite3";

const dieAt = Number(process.env.DIE_AT);
const { writeFileSync, renameSync, writeSync } = fs;
const counts = { file: 0, index: 0 };

/** Written at once, so that what was said before the kill is not lost with it. */
export const tell = (event: object) => void writeSync(1, `${JSON.stringify(event)}\n`);

export function moment(kind: keyof typeof counts, lastAct = () => {}) {
  if (++counts[kind] !== dieAt || kind !== process.env.DIE_IN) return;
  lastAct();
  process.kill(process.pid, "SIGKILL");
}

fs.writeFileSync = (path, content, options) => {
  moment("file", () => writeFileSync(path, (content as string).slice(0, (content as string).length / 2)));
  writeFileSync(path, content, options);
};
fs.renameSync = (from, to) => {
  renameSync(from, to);
  moment("file");
};
syncBuiltinESMExports();

const { prepare } = Database.prototype;
Database.prototype.prepare = function (this: Database.Database, sql: string) {
  if (this.inTransaction && /^\s*(insert|delete)/.test(sql)) moment("index");
  return prepare.call(this, sql);
} as typeof prepare;

process.on("exit", () => tell({ counts }));
