import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { withBook } from "../answers/support.ts";

/** A vault with the story in it, and ways to put notes there by hand and to find them. */
export async function withNotes(...args: Parameters<typeof withBook>) {
  const world = await withBook(...args);
  const put = (path: string, content: string | Uint8Array) => {
    const file = join(world.vault, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    return file;
  };
  const notes = async (action: string, input = {}, caller = {}) =>
    (await world.run("notes", { action, ...input }, caller)).result;
  const found = async (text: string, input = {}, caller = {}): Promise<string[]> =>
    (await notes("search", { text, ...input }, caller)).hits.map(({ path }) => path);
  return { ...world, put, notes, found };
}
