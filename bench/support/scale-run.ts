// Imports and analyses the file given, after a small one to load the code, and prints the time and memory that it added.
import { join } from "node:path";
import { openNarrative } from "../../dist/index.js";
import { NOVEL, peakMegabytes, scratch, timed } from "./figures.ts";

const { run, close } = await openNarrative({ vault: scratch(), model: "none" });
const readThrough = async (path: string): Promise<number> => {
  const { id: book, words } = await run("import", { path });
  await run("analyze", { book });
  return words;
};
await readThrough(join(import.meta.dirname, "../../fixtures/the-tide-clerk.md"));
const before = peakMegabytes();
const { ms, value: words } = await timed(() => readThrough(NOVEL));
console.log(JSON.stringify({ ms: ms / words, megabytes: (peakMegabytes() - before) / words }));
await close();
