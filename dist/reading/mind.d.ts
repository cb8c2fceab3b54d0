import type { Book } from "../book/book.ts";
import type { Vault } from "../vault/vault.ts";
import { type Reading } from "./session.ts";
export declare const MOST_MIND_WORDS = 4000;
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
/** Deleting the Markdown file starts a mind afresh. */
export declare function readMind(vault: Vault, name: string): Mind;
/** The history goes first, so that a mind never knows a book without a record that it does. */
export declare function writeMind(vault: Vault, name: string, { text, history }: Mind): void;
/** When the mind first took this book in, in this edition or another. */
export declare function lessonOf({ history }: Mind, book: Book): Lesson | undefined;
/** What a reader may bring to a book: the mind as it was before it ever met that book. */
export declare function mindBefore(vault: Vault, name: string, book: Book): string;
/** The session keeps its own copy, so that it reads with one mind from start to end. */
export declare function keepMindAtStart({ vault, book, session }: Reading): void;
export declare function mindAtStart({ vault, book, session }: Reading): string;
