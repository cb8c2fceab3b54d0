import { existsSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { NarrativeError } from "../errors.ts";
import type { Caller } from "../jobs/caller.ts";

/** The absolute path for one that a person typed, `~` included. */
export function absolutePath(folder: string, path: string): string {
  return resolve(folder, path.replace(/^~(?=$|[\\/])/, homedir));
}

/** Follows links as far as the path exists. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function isInside(folder: string, path: string): boolean {
  const way = relative(realPath(folder), path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The real path of a file or folder that this caller may read. Every path a caller gives goes through here. */
export function readablePath(caller: Caller, path: string): string {
  const real = realPath(absolutePath(caller.folder, path));
  if (!caller.readable || caller.readable.some((folder) => isInside(folder, real))) return real;
  throw new NarrativeError(
    "forbidden",
    `${path} is outside the folders that can be read from chat.`,
    "Attach the file, put it in the workspace, or add its folder to the libraryFolders setting.",
  );
}
