import { globSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { withBook } from "../answers/support.ts";

/** Every note and canvas of a folder, by its path there. */
export function filesIn(folder: string): Record<string, string> {
  const paths = globSync("**/*.{md,canvas}", { cwd: folder }).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

export async function withWiki(input = {}, ...args: Parameters<typeof withBook>) {
  const world = await withBook(...args);
  const wiki = async (more = {}, caller = {}) =>
    (await world.run("wiki", { book: world.book, ...more }, caller)).result;
  const first = await wiki(input);
  const folder: string = first.folder;
  /** The absolute path of the note with this name. */
  const note = (name: string) => {
    const path = Object.keys(filesIn(folder)).find((each) => basename(each).startsWith(`${name} (`));
    if (!path) throw new Error(`No ${name} among ${Object.keys(filesIn(folder))}`);
    return join(folder, path);
  };
  const read = (name: string) => readFileSync(note(name), "utf8");
  const edit = (name: string, change: (text: string) => string) => writeFileSync(note(name), change(read(name)));
  const lint = async () => (await world.run("lint", { book: world.book })).result;
  return { ...world, wiki, first, folder, note, read, edit, lint };
}
