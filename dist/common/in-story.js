import { storySpan } from "../book/book.js";
export function isInStory(book, { start, end }) {
    const story = storySpan(book);
    return start < story.end && end > story.start;
}
/** Until it is, a table of contents or a preface tells what lies past the reader's place, and is left out. */
export function storyIsRead({ book, horizon }) {
    return horizon >= storySpan(book).end;
}
