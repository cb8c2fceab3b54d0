import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { messageOf, NarrativeError, systemCodeOf } from "../errors.ts";

export const VAULT_FORMAT = 1;
const MARKER = "vault.json";

const REMEDIES: Record<string, string> = {
  ENOSPC: "Free some disk space and try again.",
  ENOTDIR: "Choose a folder, not a file, for the vault.",
  EEXIST: "Choose a folder, not a file, for the vault.",
};

/**
 * The folder that holds the truth. Paths are relative to its root.
 * Opening creates nothing, so a failed command leaves no trace; every file is written whole, by rename.
 */
export class Vault {
  readonly root: string;

  constructor(root: string) {
    this.root = resolve(root);
    const format = this.readJson<{ format?: number }>(MARKER)?.format;
    if (format !== undefined && format > VAULT_FORMAT) {
      throw new NarrativeError(
        "unsupported",
        `The vault at ${this.root} has format ${format}, and this version reads up to ${VAULT_FORMAT}.`,
        "Update openclaw-narrative; the vault was not touched.",
      );
    }
  }

  path(relative: string): string {
    return join(this.root, relative);
  }

  has(relative: string): boolean {
    return existsSync(this.path(relative));
  }

  /** The visible names in a folder, sorted; none when there is no such folder. */
  list(folder: string): string[] {
    const names = this.#reading(folder, (path) => readdirSync(path)) ?? [];
    return names.filter((name) => !name.startsWith(".")).sort();
  }

  readText(relative: string): string | undefined {
    return this.#reading(relative, (path) => readFileSync(path, "utf8"));
  }

  readJson<T>(relative: string): T | undefined {
    const text = this.readText(relative);
    try {
      return text === undefined ? undefined : (JSON.parse(text) as T);
    } catch (cause) {
      throw new NarrativeError(
        "vault_failed",
        `${this.path(relative)} is damaged (${messageOf(cause)}).`,
        "Restore it from a backup, or move it away.",
        { cause },
      );
    }
  }

  /** Makes a folder, and the vault around it, and returns the folder's absolute path. */
  ensureFolder(relative: string): string {
    if (!this.has(MARKER)) this.#replace(MARKER, `${JSON.stringify({ format: VAULT_FORMAT })}\n`);
    this.#writing(relative, (path) => mkdirSync(path, { recursive: true }));
    return this.path(relative);
  }

  /** Returns the file's absolute path. */
  write(relative: string, content: string | Uint8Array): string {
    this.ensureFolder(".");
    this.#replace(relative, content);
    return this.path(relative);
  }

  writeJson(relative: string, value: unknown): string {
    return this.write(relative, `${JSON.stringify(value)}\n`);
  }

  /** A folder is first renamed out of sight, so that no one meets it half deleted. */
  remove(relative: string): void {
    if (!this.has(relative)) return;
    this.#writing(relative, (path) => {
      const doomed = hiddenBeside(path);
      renameSync(path, doomed);
      rmSync(doomed, { recursive: true, force: true });
    });
  }

  #replace(relative: string, content: string | Uint8Array): void {
    this.#writing(relative, (path) => {
      mkdirSync(dirname(path), { recursive: true });
      const draft = hiddenBeside(path);
      try {
        writeFileSync(draft, content, { flush: true });
        renameSync(draft, path);
      } finally {
        rmSync(draft, { force: true });
      }
    });
  }

  #reading<T>(relative: string, read: (path: string) => T): T | undefined {
    try {
      return read(this.path(relative));
    } catch (cause) {
      if (systemCodeOf(cause) === "ENOENT") return undefined;
      throw failure("read", this.path(relative), cause);
    }
  }

  #writing(relative: string, change: (path: string) => void): void {
    try {
      change(this.path(relative));
    } catch (cause) {
      throw failure("write", this.path(relative), cause);
    }
  }
}

function hiddenBeside(path: string): string {
  return join(dirname(path), `.${randomUUID()}.tmp`);
}

function failure(verb: "read" | "write", path: string, cause: unknown): NarrativeError {
  const code = systemCodeOf(cause) ?? messageOf(cause);
  const remedy = REMEDIES[code] ?? "Check the folder's permissions, or choose another vault.";
  return new NarrativeError("vault_failed", `Cannot ${verb} ${path} (${code}).`, remedy, { cause });
}
