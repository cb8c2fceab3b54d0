import fc from "fast-check";
import { expect, test } from "vitest";
import type { Book } from "../../src/book/book.ts";
import { manuscriptFromPath } from "../../src/book/manuscript.ts";
import { type Cast, castAt, castOf } from "../../src/cast/cast.ts";
import { recordIdentities } from "../../src/cast/identities.ts";
import { Vault } from "../../src/vault/vault.ts";
import { bookOf } from "../support/book.ts";
import { STORY, scratchFolder } from "../support/scratch.ts";

const story: Book = { ...(await manuscriptFromPath(STORY)), id: "story", revision: 1, fingerprint: "story" };
const dataOf = ({ characters, places, speeches }: Cast) => ({ characters, places, speeches });

function cutAt(book: Book, horizon: number): Book {
  const chapters = book.chapters
    .filter(({ start }) => start < horizon)
    .map((chapter) => ({
      ...chapter,
      textStart: Math.min(chapter.textStart, horizon),
      end: Math.min(chapter.end, horizon),
    }));
  return { ...book, text: book.text.slice(0, horizon), chapters };
}

function expectNoForesight(vault: Vault, book: Book, horizon: number) {
  const cast = castAt(vault, book, horizon);
  expect(dataOf(cast)).toEqual(dataOf(castOf(cutAt(book, horizon))));
  const read = book.text.slice(0, horizon).replace(/\s+/g, " ");
  const shown = [...cast.places, ...cast.characters, ...cast.characters.flatMap(({ names }) => names)];
  expect(shown.filter(({ name }) => !read.includes(name))).toEqual([]);
}

test("the cast at a horizon is the cast of the story cut off there", () => {
  const vault = new Vault(scratchFolder());
  for (const { end } of story.chapters) expectNoForesight(vault, story, end);
  fc.assert(fc.property(fc.nat(story.text.length), (horizon) => expectNoForesight(vault, story, horizon)));
});

test("and so it is for any text, cut anywhere", () => {
  const vault = new Vault(scratchFolder());
  const names =
    "Ann|Annie|Ann Ash|Mr. Ash|Miss Ash|Mrs. Ash|Ash|Will|will|Tom Holt|Dr. Holt|the doctor|The Queen|ASH.\n";
  const others = 'said|smiled|he|she|I|I am|in|and|married|a wolf|the wolf|"|“|”|,"|.|,|’s|:|\n|\n\n';
  const piece = fc.tuple(fc.constantFrom(...`${names}|${others}`.split("|")), fc.constantFrom(" ", " ", " ", ""));
  const chapter = fc.array(piece, { minLength: 1, maxLength: 60, size: "max" }).map((pieces) => pieces.flat().join(""));
  fc.assert(
    fc.property(fc.array(chapter, { minLength: 1, maxLength: 3 }), fc.nat(), (chapters, place) => {
      const book = { ...bookOf(...chapters), fingerprint: JSON.stringify(chapters) };
      expectNoForesight(vault, book, place % (book.text.length + 1));
    }),
    { numRuns: 200 },
  );
});

test("observations read back from the vault give the same cast, and damaged ones are made again", () => {
  const vault = new Vault(scratchFolder());
  const castAgain = () => dataOf(castAt(vault, { ...story }, 6000));
  const first = castAgain();
  expect(castAgain()).toEqual(first);
  vault.write("books/story/derived/cast.json", "{");
  expect(castAgain()).toEqual(first);
});

test("a disguise holds until the words that drop it", () => {
  const isOneMan = (horizon: number) => {
    const cast = castOf(story, horizon);
    return cast.resolve("Mr. Lowe")!.id === cast.resolve("Daniel Carrick")!.id;
  };
  const reveal = story.text.indexOf("I am Daniel Carrick");
  expect([reveal, reveal + 20, story.text.length].map(isOneMan)).toEqual([false, true, true]);
});

test("an identity from elsewhere counts from the end of its quote, in its own revision", () => {
  const vault = new Vault(scratchFolder());
  const book = bookOf("Mr. Ash smiled. Dr. Holt wept.", "They were one man. It rained.");
  const start = book.text.indexOf("They");
  const identities = [{ name: "Mr. Ash", sameAs: "Dr. Holt", quote: { start, end: start + 18 } }];
  expect([17, 18].map((read) => castOf(book, start + read, identities).characters.length)).toEqual([2, 1]);
  recordIdentities(vault, book, identities);
  expect([17, 18].map((read) => castAt(vault, book, start + read).characters.length)).toEqual([2, 1]);
  expect(castAt(vault, { ...book, fingerprint: "revised" }, start + 18).characters).toHaveLength(2);
});
