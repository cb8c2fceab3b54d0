import { type BookText, type Span, storySpan } from "../book/book.ts";

export function isInStory(book: BookText, { start, end }: Span): boolean {
  const story = storySpan(book);
  return start < story.end && end > story.start;
}

/** Until it is, a table of contents or a preface tells what lies past the reader's place, and is left out. */
export function storyIsRead({ book, horizon }: { book: BookText; horizon: number }): boolean {
  return horizon >= storySpan(book).end;
}
