import type { Book, Chapter } from "../../src/book/book.ts";
import { countWords } from "../../src/book/words.ts";

/** A book in memory, with one numbered chapter for each text. */
export function bookOf(...chapterTexts: string[]): Book {
  let text = "";
  const chapters = chapterTexts.map((body, index): Chapter => {
    const title = `Chapter ${index + 1}`;
    const start = text.length;
    text += `${title}\n\n${body}${index < chapterTexts.length - 1 ? "\n\n" : ""}`;
    return { title, kind: "body", number: index + 1, start, textStart: start + title.length + 2, end: text.length };
  });
  const about = { id: "test", title: "Test", author: null, language: "en", revision: 1, fingerprint: "test" };
  return { ...about, text, chapters, words: countWords(text) };
}
