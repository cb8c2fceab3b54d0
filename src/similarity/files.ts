import { readFile, stat } from "node:fs/promises";
import { decode } from "../book/formats/decode.ts";
import { messageOf, NarrativeError, systemCodeOf } from "../errors.ts";

const MOST_BYTES = 64 * 1024 * 1024;

/** The text of a data file, in whatever encoding it was saved. `what` is such as "a weights file". */
export async function readDataFile(path: string, what: string): Promise<string> {
  try {
    const about = await stat(path);
    if (!about.isFile()) throw new Error("it is not a file");
    if (about.size <= MOST_BYTES) return (await decode(await readFile(path))).text;
  } catch (cause) {
    const remedy = `Give the path of ${what}.`;
    if (systemCodeOf(cause) === "ENOENT") throw new NarrativeError("not_found", `There is no file ${path}.`, remedy);
    const why = cause instanceof NarrativeError ? "it is not text" : (systemCodeOf(cause) ?? messageOf(cause));
    throw new NarrativeError("unreadable", `Cannot read ${path} (${why}).`, remedy, { cause });
  }
  throw new NarrativeError("too_large", `${path} is larger than 64 MB, which is the limit.`, "Give a smaller file.");
}
