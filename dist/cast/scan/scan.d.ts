import { type BookText, type Span } from "../../book/book.ts";
import { type Observations } from "./observations.ts";
/** Reads the story's own paragraphs between two positions, each one alone. */
export declare function scan(book: BookText, within?: Span): Observations;
/** What `scan` would give for the book cut off at `horizon`. A paragraph that the horizon cuts is read again. */
export declare function observedBy(horizon: number, book: BookText, all: Observations): Observations;
