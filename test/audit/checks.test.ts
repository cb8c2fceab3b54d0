import { expect, test } from "vitest";
import { withBook } from "../answers/support.ts";
import { scratchFile } from "../support/scratch.ts";

async function findings(claims: string[], path?: string) {
  const { run, book } = await withBook({}, path);
  const { result } = await run("audit", { book, backstory: claims.join("\n\n") });
  expect(result.claims).toHaveLength(claims.length);
  return result.claims.map(({ verdict, evidence }) => (verdict === "contradicted" ? evidence[0].text : verdict));
}

test("years, ages, counts, kinship, birthplace and negation convict, with the book's side", async () => {
  const lies = {
    "Margaret was born in 1860.": "She was born in Saltmarrow in 1851",
    "In 1849 Meg was born in Saltmarrow.": "She was born in Saltmarrow in 1851",
    "Margaret Thorne was born in Penhallow.": "She was born in Saltmarrow",
    "Margaret was not born in Saltmarrow.": "She was born in Saltmarrow",
    "Margaret was twenty years old in 1863.": "in 1851",
    "Margaret sailed to India in 1840.": "in 1851",
    "Margaret was nineteen in the year of the wreck.": "She had been twelve",
    "Josiah was tide clerk for 12 years.": "for thirty years",
    "Margaret learned to swim as a child.": "She had never learned to swim.",
    "Margaret never married.": "In June Margaret married Daniel",
    "Josiah was Margaret's brother.": "Her father was waiting",
    "Josiah Thorne is the son of Margaret Thorne.": "Her father was waiting",
  };
  expect(await findings(Object.keys(lies))).toEqual(Object.values(lies).map((words) => expect.stringContaining(words)));
});

test("what is true, hedged, about someone else or beyond code is left unverified", async () => {
  const claims = [
    "Margaret was born in Saltmarrow in 1851.",
    "Margaret was born in England.",
    "Margaret was born in Cornwall.",
    "Margaret was born in March.",
    "Margaret was born in about 1850.",
    "Margaret said that she was born in 1860.",
    "Margaret's mother was born in 1820.",
    "Margaret Smith was born in 1820.",
    "Margaret was born in a house that was built in 1790.",
    "Josiah was born in 1810.",
    "Margaret was eleven in 1863.",
    "Margaret was nine years old.",
    "Josiah was tide clerk for 30 years.",
    "Margaret never learned to swim.",
    "Margaret learned to read.",
    "Margaret never married until she was past thirty.",
    "Margaret had never married.",
    "Margaret was the daughter of Josiah Thorne.",
  ];
  expect(await findings(claims)).toEqual(claims.map(() => "unverified"));
});

const FARM = `# The Farm

## Chapter 1

"Good day," said Mr. Hale. "Good day," said Miss Anna Reed. "It is wet," said Mr. Hale. "It is," said Miss Reed.

Mr. Hale had three daughters. Mr. Hale had no sons. Mr. Hale was born in France. Mr. Hale died in 1870.

"Miss Reed was born in 1840," said Mr. Hale.

Miss Reed thought of her mother. She was born in 1801.

Miss Reed had never seen the sea.

## Chapter 2

That summer they all saw the sea at last.
`;

test("speech, a doubtful pronoun and a denial that time undoes convict no one", async () => {
  const claims = {
    "Mr. Hale had five daughters.": "Mr. Hale had three daughters.",
    "Mr. Hale had two sons.": "Mr. Hale had no sons.",
    "Mr. Hale was born in Spain.": "Mr. Hale was born in France.",
    "Mr. Hale bought a mill in 1880.": "Mr. Hale died in 1870.",
    "Mr. Hale was born in Paris.": "unverified",
    "Miss Reed was born in 1835.": "unverified",
    "Miss Reed saw the sea.": "unverified",
  };
  expect(await findings(Object.keys(claims), scratchFile("farm.md", FARM))).toEqual(Object.values(claims));
});
