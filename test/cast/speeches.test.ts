import { expect, test } from "vitest";
import { castOf } from "../../src/cast/cast.ts";
import { bookOf } from "../support/book.ts";
import { castFrom } from "./support.ts";

function speechesIn(...paragraphs: string[]) {
  const book = bookOf(paragraphs.join("\n\n"));
  return castOf(book).speeches.map(({ start, end, speaker }) => [book.text.slice(start, end), speaker]);
}

test("tags before and after, pronouns and turn-taking name the speaker", () => {
  expect(
    speechesIn(
      '"Well," said Ann, "go."',
      'Tom said, "No."',
      '"Why not?"',
      '"It rains," he said.',
      '"So it does," said her aunt.',
    ),
  ).toEqual([
    ['"Well,"', "ann"],
    ['"go."', "ann"],
    ['"No."', "tom"],
    ['"Why not?"', "ann"],
    ['"It rains,"', "tom"],
    ['"So it does,"', undefined],
  ]);
});

test.each([
  ["“", "”"],
  ["‘", "’"],
  ["'", "'"],
  ["«", "»"],
])("speech in %s %s is found, whatever apostrophes it holds", (open, close) => {
  const speech = `${open}It's the boys' turn, isn’t it?${close}`;
  expect(speechesIn(`${speech} asked Ann.`)).toEqual([[speech, "ann"]]);
});

test("a cited word is not speech", () => {
  expect(speechesIn('Ann called it "luck" and went home.')).toEqual([]);
});

test("an open quotation and a lead-in carry the speaker into the next paragraph", () => {
  expect(speechesIn("Then Ann said:", "“It began in May.", "“It ended in June.”")).toEqual([
    ["“It began in May.", "ann"],
    ["“It ended in June.”", "ann"],
  ]);
});

test("a play's labels are its speakers, shown as the dialogue writes them", () => {
  const play = ["ORSO.\nWho knocks?", "LADY ORSO.\nNobody, Orso.", "ORSO. Again!", "LADY ORSO: Sleep."];
  expect(speechesIn(...play)).toEqual([
    ["Who knocks?", "orso"],
    ["Nobody, Orso.", "lady-orso"],
    ["Again!", "orso"],
    ["Sleep.", "lady-orso"],
  ]);
  expect(castFrom(...play).characters.map(({ name }) => name)).toEqual(["Orso", "LADY ORSO"]);
});

test("the narrator is the one whom the others call to", () => {
  const story = ['"Come, Ned," said Mr. Ash.', '"Where?" said I.', '"Home, Ned," said Mr. Ash.'];
  expect(castFrom(...story).characters.map(({ name, narrator }) => [name, narrator])).toEqual([
    ["Ned", true],
    ["Mr. Ash", false],
  ]);
  expect(castFrom(...story.slice(0, 2)).resolve("Ned")?.narrator).toBe(true);
  expect(speechesIn(...story)[1]).toEqual(['"Where?"', "ned"]);
});

test.each([
  ['"I am Tom Holt," said Mr. Ash.', 1],
  ['"My name is Tom Holt," said Mr. Ash.', 1],
  ['"I am Tom Holt\'s friend," said Mr. Ash.', 2],
  ['"You think I am Tom Holt," said Mr. Ash.', 2],
  ['"So I am Tom Holt?" said Mr. Ash.', 2],
  ['"I am Tom Holt," said Mrs. Ash.', 2],
])("%s leaves %i in the cast", (line, people) => {
  expect(castFrom(line).characters).toHaveLength(people);
});
