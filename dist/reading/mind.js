import { countWords } from "../book/words.js";
import { NarrativeError } from "../errors.js";
import { fileIn } from "./session.js";
import { recogniserOf } from "./telltales.js";
export const MOST_MIND_WORDS = 4000;
const mindFile = (name) => `minds/${name}.md`;
const historyFile = (name) => `minds/${name}.history.json`;
const START_FILE = "reader_mind.txt";
/** Deleting the Markdown file starts a mind afresh. */
export function readMind(vault, name) {
    const text = vault.readText(mindFile(name));
    if (text === undefined)
        return { text: "", history: [] };
    return { text: text.replace(/^\uFEFF/, ""), history: vault.readJson(historyFile(name)) ?? [] };
}
/** The history goes first, so that a mind never knows a book without a record that it does. */
export function writeMind(vault, name, { text, history }) {
    vault.writeJson(historyFile(name), history);
    vault.write(mindFile(name), text);
}
/** When the mind first took this book in, in this edition or another. */
export function lessonOf({ history }, book) {
    if (!history.length)
        return undefined;
    const isThisBook = recogniserOf(book.text);
    return history.find((lesson) => lesson.book === book.id || isThisBook(lesson.telltales));
}
/** What a reader may bring to a book: the mind as it was before it ever met that book. */
export function mindBefore(vault, name, book) {
    const mind = readMind(vault, name);
    const text = lessonOf(mind, book)?.before ?? mind.text;
    if (countWords(text) < MOST_MIND_WORDS)
        return text;
    throw new NarrativeError("too_large", `${vault.path(mindFile(name))} has ${MOST_MIND_WORDS.toLocaleString("en")} words or more.`, "Shorten it, since it is part of every step.");
}
/** The session keeps its own copy, so that it reads with one mind from start to end. */
export function keepMindAtStart({ vault, book, session }) {
    if (session.mind)
        vault.write(fileIn(session, START_FILE), mindBefore(vault, session.mind, book));
}
export function mindAtStart({ vault, book, session }) {
    if (!session.mind)
        return "";
    return vault.readText(fileIn(session, START_FILE)) ?? mindBefore(vault, session.mind, book);
}
