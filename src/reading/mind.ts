import type { Book } from "../book/book.ts";
import { countWords } from "../book/words.ts";
import { NarrativeError } from "../errors.ts";
import type { Vault } from "../vault/vault.ts";
import { fileIn, type Reading } from "./session.ts";
import { recogniserOf } from "./telltales.ts";

export const MOST_MIND_WORDS = 4000;

/** One book that a mind has taken in. `before` is what the mind was until then. */
export interface Lesson {
  book: string;
  title: string;
  session: string;
  telltales: string[];
  before: string;
}

/** What a reader carries from book to book: `minds/NAME.md`, with its history beside it. */
export interface Mind {
  text: string;
  history: Lesson[];
}

const mindFile = (name: string): string => `minds/${name}.md`;
const historyFile = (name: string): string => `minds/${name}.history.json`;
const START_FILE = "reader_mind.txt";

/** Deleting the Markdown file starts a mind afresh. */
export function readMind(vault: Vault, name: string): Mind {
  const text = vault.readText(mindFile(name));
  if (text === undefined) return { text: "", history: [] };
  return { text: text.replace(/^\uFEFF/, ""), history: vault.readJson<Lesson[]>(historyFile(name)) ?? [] };
}

/** The history goes first, so that a mind never knows a book without a record that it does. */
export function writeMind(vault: Vault, name: string, { text, history }: Mind): void {
  vault.writeJson(historyFile(name), history);
  vault.write(mindFile(name), text);
}

/** When the mind first took this book in, in this edition or another. */
export function lessonOf({ history }: Mind, book: Book): Lesson | undefined {
  if (!history.length) return undefined;
  const isThisBook = recogniserOf(book.text);
  return history.find((lesson) => lesson.book === book.id || isThisBook(lesson.telltales));
}

/** What a reader may bring to a book: the mind as it was before it ever met that book. */
export function mindBefore(vault: Vault, name: string, book: Book): string {
  const mind = readMind(vault, name);
  const text = lessonOf(mind, book)?.before ?? mind.text;
  if (countWords(text) < MOST_MIND_WORDS) return text;
  throw new NarrativeError(
    "too_large",
    `${vault.path(mindFile(name))} has ${MOST_MIND_WORDS.toLocaleString("en")} words or more.`,
    "Shorten it, since it is part of every step.",
  );
}

/** The session keeps its own copy, so that it reads with one mind from start to end. */
export function keepMindAtStart({ vault, book, session }: Reading): void {
  if (session.mind) vault.write(fileIn(session, START_FILE), mindBefore(vault, session.mind, book));
}

export function mindAtStart({ vault, book, session }: Reading): string {
  if (!session.mind) return "";
  return vault.readText(fileIn(session, START_FILE)) ?? mindBefore(vault, session.mind, book);
}
