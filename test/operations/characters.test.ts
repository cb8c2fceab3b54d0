import { expect, test } from "vitest";
import { characters } from "../../src/operations/story/characters.ts";
import { STORY, scratchFile, scratchNarrative } from "../support/scratch.ts";

async function withBook(path = STORY) {
  const narrative = await scratchNarrative();
  const { id: book } = await narrative.run("import", { path });
  const ask = (input = {}) => narrative.run("characters", { book, ...input });
  const read = async (input = {}) => characters.render(await ask(input), { book, ...input });
  return { narrative, book, ask, read };
}

test("lists the cast, most important first, and says what made it", async () => {
  const { ask, read } = await withBook();
  const result = await ask({ limit: 3 });
  expect(result.analyser).toBe("built-in");
  expect(result.characters.map(({ name }) => name)).toEqual(["Margaret Thorne", "Daniel Carrick", "Josiah Thorne"]);
  expect(result.characters[2]).toMatchObject({
    gender: "male",
    mentions: 7,
    presence: [
      { chapter: "ch. 1", number: 1, mentions: 2 },
      { chapter: "ch. 4", number: 4, mentions: 2 },
      { chapter: "ch. 6", number: 6, mentions: 3 },
    ],
  });
  expect(await read({ limit: 1, upto: "ch:1" })).toMatch(
    /^The Tide Clerk, up to the end of ch\. 1 .*\n\n 1\. Margaret Thorne: 4 mentions in 1 chapter, from ch\. 1, ¶ 1\n.*also .*Meg[\s\S]*built-in analyser/,
  );
});

test("tells who one person is, by any of their names", async () => {
  const { ask, read } = await withBook();
  expect((await ask({ name: "meg" })).characters.map(({ name }) => name)).toEqual(["Margaret Thorne"]);
  expect(await read({ name: "Josiah" })).toContain(
    "Named in: ch. 1, 4, 6\nFirst named: “Josiah Thorne had been tide clerk for thirty years",
  );
  expect(await read({ name: "Thorne" })).toContain('several people are called "Thorne"');
});

test("quotes what describes a person, and never past the horizon", async () => {
  const text = "Ann smiled. Ann went out. Ann was a tall woman with grey eyes, and a murderess.";
  const { narrative, book, ask } = await withBook(scratchFile("ann.txt", text));
  const described = async (upto: number | string) =>
    (await ask({ name: "Ann", upto })).characters[0]!.descriptions!.map((quote) => quote.text);
  expect(await described("end")).toEqual(["Ann was a tall woman with grey eyes, and a murderess."]);
  const cut = (await narrative.run("text", { book })).text.indexOf(", and a");
  expect(await described(cut)).toEqual(["Ann was a tall woman with grey eyes"]);
});

test("a name that comes later gets the same answer as one that never comes", async () => {
  const { read } = await withBook();
  const later = await read({ name: "Harkness", upto: "ch:1" });
  expect(later).toContain('No one called "Harkness" was found up to the end of ch. 1');
  expect(await read({ name: "Zanzibar", upto: "ch:1" })).toBe(later.replace("Harkness", "Zanzibar"));
});

test("a book in another language gets a notice and no guesses", async () => {
  const french =
    "Le vieux pêcheur regardait la mer depuis le matin, et Marie ne disait rien à personne dans la maison. ";
  const more = "Elle attendait que les bateaux reviennent, mais le vent soufflait toujours plus fort sur les côtes.";
  const { ask } = await withBook(scratchFile("mer.txt", french + more));
  expect(await ask()).toMatchObject({
    characters: [],
    notice: "The built-in analyser is for English, and this book is in French.",
  });
});
