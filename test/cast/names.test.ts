import { describe, expect, test } from "vitest";
import { castOf } from "../../src/cast/cast.ts";
import { bookOf } from "../support/book.ts";
import { castFrom, groupsIn, SCENERY, times } from "./support.ts";

describe("one person's names", () => {
  test("given name, pet name, full name and titled surname are merged", () => {
    const { characters } = castFrom(
      "Katherine Ash kept bees.",
      '"Good morning, Miss Ash."',
      "Katherine smiled.",
      '"Come in, Kitty."',
      "Katherine nodded.",
    );
    expect(characters).toMatchObject([{ id: "katherine-ash", name: "Katherine Ash", gender: "female" }]);
    expect(characters[0]!.names).toEqual([
      { name: "Katherine", mentions: 2 },
      { name: "Katherine Ash", mentions: 1 },
      { name: "Miss Ash", mentions: 1 },
      { name: "Kitty", mentions: 1 },
    ]);
  });

  test("foreign titles, particles, accents and hyphens", () => {
    expect(
      groupsIn(
        "M. de Saint-Évremond bowed. Monsieur de Saint-Évremond waited. Then Saint-Évremond frowned.",
        "Madame de Saint-Évremond wept.",
        "They sent for the Abbé Roux. Soon the abbé knelt, and Roux’s hands shook.",
        "M. d’Orsay smiled. Then d’Orsay paused.",
      ),
    ).toEqual([
      "M. de Saint-Évremond = Monsieur de Saint-Évremond = Saint-Évremond",
      "M. d’Orsay = d’Orsay",
      "Madame de Saint-Évremond",
      "Roux = the Abbé Roux = the abbé",
    ]);
  });

  test("a nickname joins the one to whom it is given, where only one can be meant", () => {
    const calls = ['"Come in, Pudding," said Tom Ash.', '"Sit down, Pudding."'];
    expect(groupsIn("Ann Bell smiled. Tom Ash had always called her Pudding.", ...calls)).toContain(
      "Ann Bell = Pudding",
    );
    expect(groupsIn("Ann Bell smiled at Mrs. Cole. Tom Ash had always called her Pudding.", ...calls)).toContain(
      "Pudding",
    );
  });

  test("someone is shown by the name they reveal, unless the narrator keeps to the old one", () => {
    const reveal = [
      '"Tom Ash drowned," said Ann Bell.',
      '"Did he?" said Mr. Grey. Mr. Grey smiled. Mr. Grey waited.',
      '"I am Tom Ash," said Mr. Grey.',
    ];
    const shown = (...after: string[]) => castFrom(...reveal, ...after).resolve("Mr. Grey")!.name;
    expect(shown("Tom Ash sat down.")).toBe("Tom Ash");
    expect(shown("Mr. Grey sat down.")).toBe("Mr. Grey");
  });

  test("a boy who is only talked of is nobody new", () => {
    expect(groupsIn('"The boy ran off, and the boy drowned," said Ann Bell.')).toEqual(["Ann Bell"]);
  });

  test("a word that only opens a sentence is no part of a name", () => {
    expect(groupsIn("Presently Ann smiled. Tell Ann to tell me. Poor Ann wept.")).toEqual(["Ann"]);
  });

  test("a wife is the Miss whom her name succeeds", () => {
    const groups = groupsIn(
      ...times(10, "Miss Vane smiled."),
      "Mr. Holt was to be married, and all the town said it was to Miss Vane.",
      "The wedding of Mr. Holt took place in the rain, which did not trouble Miss Vane.",
      ...times(10, "Mrs. Holt smiled."),
    );
    expect(groups).toEqual(["Miss Vane = Mrs. Holt", "Mr. Holt"]);
  });

  test("a surname joins the given name that answers to it", () => {
    const exchange = ['"Sit down, Mr. Quill," said Ann.', '"Thank you," said Tom.'];
    expect(groupsIn(...exchange, ...exchange)).toEqual(["Ann", "Mr. Quill = Tom"]);
  });

  test("any written name resolves, but not one that could be several people", () => {
    const cast = castFrom("Renée Ash smiled. Tom Ash and Mrs. Holt waited. Dr. Grey and Mrs. Grey nodded.");
    const asked = ["renee", "RENÉE ASH", "renee-ash", "Mr. Tom Ash", "Holt", "Mr. Holt", "Grey", "Zed", ""];
    const [renee, none] = ["Renée Ash", undefined];
    expect(asked.map((name) => cast.resolve(name)?.name)).toEqual([
      renee,
      renee,
      renee,
      "Tom Ash",
      "Mrs. Holt",
      none,
      none,
      none,
      none,
    ]);
  });
});

describe("relatives", () => {
  test("Mr., Mrs. and Miss are three people, and the bare surname is the man's", () => {
    expect(groupsIn("Mr. Ash smiled. Mrs. Ash frowned. Miss Ash wept. Then Ash nodded.")).toEqual([
      "Ash = Mr. Ash",
      "Miss Ash",
      "Mrs. Ash",
    ]);
  });

  test("Miss with the surname alone is not the sister who is named beside her", () => {
    expect(
      groupsIn(
        "Clara Ash smiled. Miss Lucy Ash frowned.",
        "Miss Ash and Lucy walked out.",
        "Lucy waited for Miss Ash. Clara was late.",
      ),
    ).toEqual(["Clara = Clara Ash = Miss Ash", "Lucy = Miss Lucy Ash"]);
  });

  test("a wife under her husband's name is not her husband", () => {
    expect(groupsIn("John Ash smiled. Mrs. John Ash frowned. John wept.")).toEqual([
      "John = John Ash",
      "Mrs. John Ash",
    ]);
  });

  test("a father and son who speak in turn stay apart", () => {
    const exchange = ['"Go," said Mr. Ash.', '"No," said George.'];
    expect(groupsIn("George Ash waited.", ...exchange, ...exchange)).toEqual(["George = George Ash", "Mr. Ash"]);
  });

  test("a late namesake does not take over a main character", () => {
    expect(groupsIn(...times(40, "Jim smiled."), "They had heard of one Mr. Jim Tarn.")).toEqual([
      "Jim",
      "Mr. Jim Tarn",
    ]);
  });

  test("a shared title goes to whoever is in the chapter", () => {
    const chapter = (name: string) => `Captain ${name} smiled.\n\n"Go," said the captain.`;
    const { characters } = castOf(bookOf(chapter("Ash"), chapter("Holt")));
    expect(characters.map(({ names }) => names.map(({ name }) => name))).toEqual([
      ["Captain Ash", "the captain"],
      ["Captain Holt", "the captain"],
    ]);
  });
});

describe("who is a person", () => {
  test("places, ships, nations, days, God and cries are not", () => {
    const cast = castFrom(
      "On Monday Ann went to Harrowby, and stayed at Fell House. She sailed in the Petrel with the French.",
      '"Oh, God! Alas! The Petrel is lost," cried Ann. "Good Heavens! And the Ashes are in Harrowby."',
    );
    expect(cast.characters.map(({ name }) => name)).toEqual(["Ann"]);
    expect(cast.places.map(({ name }) => name)).toEqual(expect.arrayContaining(["Harrowby", "Fell House"]));
  });

  test("those called by a capitalised noun are", () => {
    const { characters } = castFrom(
      '"Late," said the Grey Heron.',
      '"Very," said the Queen.',
      '"So are you," said the Heron. Then the Heron bowed.',
    );
    expect(characters.map(({ name, mentions }) => [name, mentions.length])).toEqual([
      ["the Grey Heron", 3],
      ["the Queen", 1],
    ]);
  });

  test("the unnamed of a tale are, but a novel's passers-by are not", () => {
    const tale = ["An old woman met a wolf.", '"Go home," said the old woman.', '"No," said the wolf.'];
    expect(castFrom(...tale).characters.map(({ name }) => name)).toEqual(["the old woman", "the wolf"]);
    expect(groupsIn(...tale, SCENERY, ...times(3, '"Wait," said the stranger.'))).toEqual(["the stranger"]);
  });

  test("a synopsis has its people, without their actors", () => {
    const cast = castFrom(
      "Odile Marsh (Greta Lund) returns to Lisbon to bury her brother. Tomasz, a young priest, refuses to help. Odile discovers that Tomasz is hiding the will.",
    );
    expect(cast.characters.map(({ name }) => name)).toEqual(["Odile Marsh", "Tomasz"]);
    expect(cast.places.map(({ name }) => name)).toEqual(["Lisbon"]);
  });

  test("headings and front matter do not count", () => {
    const book = bookOf("Mr. Preface smiled.", "Ann smiled.");
    const [front, body] = book.chapters;
    const text = book.text.replace("Chapter 2", "Mr. Title");
    const { characters } = castOf({ ...book, text, chapters: [{ ...front!, kind: "front" }, body!] });
    expect(characters.map(({ name }) => name)).toEqual(["Ann"]);
  });

  test("pronouns give a gender where no title or known name does", () => {
    const { characters } = castFrom(
      "Then Zorin shook his head. Then Zorin smiled. Then Ulla lost her hat. Then Ulla wept.",
    );
    expect(characters.map(({ name, gender }) => [name, gender])).toEqual([
      ["Zorin", "male"],
      ["Ulla", "female"],
    ]);
  });
});

describe("sisters", () => {
  test("one who keeps being called Miss Mary is not the plain Miss of the family", () => {
    const younger = times(3, "Miss Mary Ash smiled at the rain.");
    expect(groupsIn(...younger, ...times(4, "Miss Ash waited indoors."))).toEqual(["Miss Ash", "Miss Mary Ash"]);
  });

  test("a pet name in other chapters is the same girl, when it stands beside the same sister", () => {
    const early = times(4, "Then Catherine and Lucy walked to town.");
    const late = times(4, "Then Kitty and Lucy laughed.");
    expect(groupsIn(...early, SCENERY, ...late)).toEqual(["Catherine = Kitty", "Lucy"]);
  });
});
