import { storySpan } from "../../book/book.ts";
import { percentAt } from "../../book/position.ts";
import { type Quote, quoteAt } from "../../book/quote.ts";
import type { Interpreted } from "../../pacing/interpretation.ts";
import { renderInterpretation } from "../../pacing/interpretation-text.ts";
import { closingLine, headingOf } from "../../pacing/messages.ts";
import { inputOf, readerField } from "../fields.ts";
import { defineOperation } from "../operation.ts";
import { readerOf } from "../view.ts";
import { currentBookField, portionFields, preferencesIn } from "./fields.ts";

/** The portion is the quote itself. It is empty once the book has been finished. */
export interface NextResult extends Quote, Interpreted {
  book: string;
  title: string;
  reader: string;
  /** Title, chapter and progress, as one line. */
  heading: string;
  percent: number;
  /** True with the last portion, and after it. */
  done: boolean;
  /** True when the plugin has sent it to the caller's chat. */
  sent: boolean;
  /** The book from the queue that has now been begun. */
  following?: { book: string; title: string };
}

export const next = defineOperation({
  name: "next",
  description:
    "Give the reader the next portion of a book, and move their bookmark past it. In a chat the portion is sent to the reader directly: do not repeat or retell it.",
  input: inputOf({ book: currentBookField, ...portionFields, reader: readerField }),
  positional: ["book"],
  examples: ["next", 'next "art of war" --minutes 3', "next emma --interpret"],
  tool: true,
  commands: [{ name: "read-next", description: "The next portion of your book" }],
  async run(input, context): Promise<NextResult> {
    const reader = readerOf(context, input);
    const { currentBook } = await import("../../pacing/reading-list.ts");
    const { takeNext } = await import("../../pacing/next.ts");
    const book = currentBook(context.vault, reader, input.book);
    const wishes = preferencesIn(input);
    const { route } = context.caller;
    const { portion, following, ...rest } = await takeNext(context, book, { ...wishes, reader, route });
    const { end } = storySpan(book);
    return {
      ...quoteAt(book, portion),
      book: book.id,
      title: book.title,
      reader,
      heading: headingOf(book, portion),
      percent: percentAt(book, portion.end),
      done: portion.end >= end,
      ...rest,
      ...(following && { following: { book: following.id, title: following.title } }),
    };
  },
  answered: ({ sent, notice }, { interpret }) => sent && !(interpret && notice),
  render({ book, title, heading, percent, text, done, sent, following, interpretation, notice }) {
    if (!text) return `You have finished ${title}. To read it again, move the bookmark: "bookmark ${book} start".`;
    const closing = done && closingLine(title, following?.title);
    const parts = sent
      ? [`The portion has been sent, and the bookmark is now at ${percent}%.`]
      : [heading, text.trim(), closing, interpretation && `———\n${renderInterpretation(interpretation)}`];
    return [...parts, notice].filter(Boolean).join("\n\n");
  },
});
