import { existsSync } from "node:fs";
import { Type } from "@sinclair/typebox";
import { storySpan } from "../../book/book.js";
import { describeHorizon, resolveHorizon } from "../../book/position.js";
import { NarrativeError } from "../../errors.js";
import { bookStory, looseStory } from "../../similarity/story.js";
import { findBook, listBooks, loadBook } from "../../vault/books.js";
import { unlessDamaged } from "../../vault/damage.js";
import { clip } from "../../wording.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { readablePath } from "../paths.js";
import { horizonOf, viewOf } from "../view.js";
const StorySource = inputOf({
    book: Type.Optional(bookField),
    path: Type.Optional(Type.String({ minLength: 1, description: "A file in any format that can be imported" })),
    text: Type.Optional(Type.String({ minLength: 1, description: "The story itself, or a synopsis" })),
    upto: horizonFields.upto,
});
const StoryInput = Type.Union([Type.String({ minLength: 1 }), StorySource]);
export const storyField = (what) => ({
    ...StoryInput,
    description: `${what}: a book, a file or its text. To leave no doubt, put book:, path: or text: before it`,
});
const PREFIXED = /^(book|path|text):\s*(\S.*)$/s;
const PATH_LIKE = /^(?:~|\.{1,2}|[a-z]:)?[\\/]|^.{0,250}[^\s.]\.[a-z\d]{1,8}$/i;
const SENTENCE_END = /[.!?…。！？]["'”’»」)]*$/u;
/** A title can be a sentence, but seldom one this long; and none is as long as a paragraph. */
const FEWEST_WORDS = { withStop: 8, without: 25 };
function isProse(words) {
    const length = words.slice(0, 2000).match(/\p{sc=Han}|[^\s\p{sc=Han}]+/gu)?.length ?? 0;
    return !PATH_LIKE.test(words) && length >= FEWEST_WORDS[SENTENCE_END.test(words.slice(-10)) ? "withStop" : "without"];
}
function isBook({ vault }, words) {
    try {
        return Boolean(findBook(vault, words));
    }
    catch (error) {
        if (error instanceof NarrativeError && error.code === "not_found")
            return false;
        throw error;
    }
}
/** Words are a story only when they look like one, so that a mistyped name is refused and not compared. */
function sourceTyped(context, typed) {
    const words = typed.trim();
    const [, kind, rest] = PREFIXED.exec(words) ?? [];
    if (kind)
        return { [kind]: rest };
    const isFile = () => existsSync(readablePath(context.caller, words));
    if (PATH_LIKE.test(words) && isFile())
        return { path: words };
    if (isBook(context, words))
        return { book: words };
    if (isProse(words))
        return { text: words };
    if (PATH_LIKE.test(words) || (words && isFile()))
        return { path: words };
    throw new NarrativeError("not_found", `"${clip(words, 60)}" is no book in the vault and no file.`, 'See "books" for what is there. If these words are the story itself, put text: before them.');
}
const hasBegun = (book, { position }) => position > storySpan(book).start;
function begun(book, horizon) {
    if (hasBegun(book, horizon))
        return horizon;
    throw new NarrativeError("invalid_input", `Nothing of ${book.title} has been read yet.`, 'Read on, or give "upto".');
}
/** `label` is the title of a text that has none of its own. */
export async function storyOf(context, given, label, place) {
    const { book, path, text, upto = place.upto } = typeof given === "string" ? sourceTyped(context, given) : given;
    if ([book, path, text].filter(Boolean).length !== 1) {
        throw new NarrativeError("invalid_input", "A story needs exactly one of book, path and text.", "Give one of them.");
    }
    if (book) {
        const view = viewOf(context, { book, upto, reader: place.reader });
        return bookStory(view.book, begun(view.book, view.horizon));
    }
    const { manuscriptFromPath, manuscriptFromText } = await import("../../book/manuscript.js");
    const resolve = (inner) => readablePath(context.caller, inner);
    const manuscript = await (path
        ? manuscriptFromPath(resolve(path), { resolve })
        : manuscriptFromText(text ?? "", { title: label }));
    // A synopsis has no chapter 12: beside a book, the place is the book's.
    const applies = upto !== undefined && (path || (typeof given !== "string" && given.upto !== undefined));
    const horizon = applies
        ? begun(manuscript, describeHorizon(manuscript, resolveHorizon(manuscript, upto)))
        : undefined;
    return looseStory(manuscript, { title: manuscript.title, ...(horizon && { horizon }) });
}
export async function storiesOf(context, given, place) {
    const stories = [];
    for (const [at, story] of given.entries())
        stories.push(await storyOf(context, story, `Text ${at + 1}`, place));
    return stories;
}
/** Every book that the reader has not marked as unread, each as far as their bookmark. */
export function libraryOf(context, { reader }) {
    const inView = (book) => {
        const horizon = horizonOf(context, book, { reader });
        return hasBegun(book, horizon) ? [bookStory(book, horizon)] : [];
    };
    return listBooks(context.vault).flatMap((record) => unlessDamaged(() => inView(loadBook(context.vault, record))) ?? []);
}
