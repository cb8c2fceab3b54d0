import { countWords } from "../../book/words.js";
import { clip, count } from "../../wording.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { titleUpTo, viewOf } from "../view.js";
export const chapters = defineOperation({
    name: "chapters",
    description: "List a book's chapters with their numbers and lengths. Titles past the reader's place are left out, since they tell what happens.",
    input: inputOf({ book: bookField, ...horizonFields }),
    positional: ["book"],
    examples: ["chapters emma", "chapters emma --upto 35%"],
    tool: true,
    async run(input, context) {
        const { book, horizon } = viewOf(context, input);
        const seen = horizon.whole ? book.text.length : horizon.position;
        const reached = book.chapters.filter(({ start, textStart }) => start < seen && textStart <= seen);
        return {
            book: book.id,
            title: book.title,
            horizon,
            chapters: reached.map((chapter) => ({
                ...chapter,
                words: countWords(book.text.slice(chapter.start, chapter.end)),
            })),
            /** How many numbered chapters lie past the horizon. */
            ahead: book.chapters.slice(reached.length).filter((chapter) => chapter.number !== undefined).length,
        };
    },
    render({ title, horizon, chapters: reached, ahead }) {
        const lines = reached.flatMap(({ number, title: name, kind, part, words }, index) => [
            ...(part && part !== reached[index - 1]?.part ? [clip(part, 80)] : []),
            `  ${number === undefined ? "" : `ch. ${number}  `}${clip(name, 80)} (${kind === "body" ? "" : `${kind}, `}${count(words, "word")})`,
        ]);
        const rest = ahead ? [`${count(ahead, "more chapter")} ahead.`] : [];
        return [titleUpTo(title, horizon), ...lines, ...rest].join("\n");
    },
});
