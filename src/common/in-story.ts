import { type BookText, type Span, storySpan } from "../book/book.ts";

export function isInStory(book: BookText, { start, end }: Span): boolean {
  const story = storySpan(book);
  return start < story.end && end > story.start;
}

/** Until the story has been read, a table of contents or a preface tells what lies past the reader's place. */
export function spoilsNothing({ book, horizon }: { book: BookText; horizon: number }, span: Span): boolean {
  return horizon >= storySpan(book).end || isInStory(book, span);
}
