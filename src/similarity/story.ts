import type { Book, Manuscript } from "../book/book.ts";
import type { Horizon } from "../book/position.ts";
import { sha256 } from "../common/hash.ts";

/** How a result names a story. */
export interface StoryName {
  title: string;
  /** Its id, where it is a book in the vault. */
  book?: string;
  /** Left out for a file or a text that is taken whole. */
  horizon?: Horizon;
}

/** A book, a file or a text, as far as the reader may see it. */
export interface Story {
  name: StoryName;
  /** The same for the same words in view. */
  key: string;
  book?: Book;
  /** True where what is worked out from it is worth keeping in the vault. */
  lasting: boolean;
  /** Put off, since a story whose results are kept need not be parsed again. */
  open(): Promise<OpenStory>;
}

export interface OpenStory {
  manuscript: Manuscript;
  /** The horizon. */
  end: number;
}

export const hashOf = (text: string): string => sha256(text, 20);

export function bookStory(book: Book, horizon: Horizon): Story {
  return {
    name: { title: book.title, book: book.id, horizon },
    key: hashOf(`${book.fingerprint} ${book.language} ${horizon.position}`),
    book,
    lasting: true,
    open: async () => ({ manuscript: book, end: horizon.position }),
  };
}

/** A file or a text. What lies past its horizon is cut away. */
export function looseStory(whole: Manuscript, name: StoryName): Story {
  const end = name.horizon?.position ?? whole.text.length;
  const chapters = whole.chapters
    .filter(({ start }) => start < end)
    .map((chapter) => ({ ...chapter, textStart: Math.min(end, chapter.textStart), end: Math.min(end, chapter.end) }));
  const manuscript = { ...whole, text: whole.text.slice(0, end), chapters };
  return { name, key: hashOf(manuscript.text), lasting: false, open: async () => ({ manuscript, end }) };
}

/** A story of a data set. */
export function sampleStory(text: string): Story {
  let opened: Promise<OpenStory> | undefined;
  const open = async (): Promise<OpenStory> => {
    const { manuscriptFromText } = await import("../book/manuscript.ts");
    const manuscript = await manuscriptFromText(text);
    return { manuscript, end: manuscript.text.length };
  };
  return { name: { title: "A story" }, key: hashOf(text), lasting: true, open: () => (opened ??= open()) };
}

export const distinct = (stories: readonly Story[]): Story[] => [
  ...new Map(stories.map((story) => [story.key, story])).values(),
];
