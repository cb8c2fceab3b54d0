import { join } from "node:path";
import { onTestFinished } from "vitest";
import type { Caller } from "../../src/jobs/caller.ts";
import { Engine, type EngineOptions } from "../../src/operations/engine.ts";
import type { Settings } from "../../src/operations/settings.ts";
import { STORY, scratchFile, scratchFolder } from "../support/scratch.ts";

/** An engine with one book in its vault, for results together with their text and exit code. */
export async function withBook(settings: Settings = {}, path = STORY, options: Partial<EngineOptions> = {}) {
  const folder = scratchFolder();
  const vault = join(folder, "vault");
  const engine = new Engine({ vault, settings: { model: "none", ...settings }, ...options });
  onTestFinished(() => engine.close());
  const run = async (name: string, input: object, caller: Partial<Caller> = {}) => {
    const outcome = await engine.run(name, input, { door: "library", reader: "local", owner: true, folder, ...caller });
    // biome-ignore lint/suspicious/noExplicitAny: each test knows its operation's result
    return { ...outcome, result: outcome.result as any, text: outcome.render() };
  };
  const book: string = (await run("import", { path })).result.id;
  return { run, book, folder, vault, engine };
}

const WEATHER = ["Rain fell", "Fog lay", "Frost settled", "Wind blew", "Snow drifted", "Dust hung", "Dew gathered"];
const GROUND = ["the fields", "the roofs", "the lanes", "the hedges", "the orchards"];

/** A book too long to be shown whole: each text stands in the middle of a chapter of some 1,500 words of weather. */
export function longBook(...texts: string[]) {
  const weather = (seed: string) =>
    Array.from(
      { length: 60 },
      (_, at) => `${WEATHER[at % 7]} over ${GROUND[at % 5]} for the whole of that day, number ${seed}${at}.`,
    ).join(" ");
  const chapters = texts.map(
    (text, at) => `## Chapter ${at + 1}\n\n${weather(`${at}a`)}\n\n${text}\n\n${weather(`${at}b`)}`,
  );
  return scratchFile("weather.md", `# Weather\n\n${chapters.join("\n\n")}\n`);
}
