import { type Book, type Span } from "../book/book.ts";
import type { Quote } from "../book/quote.ts";
import type { Route } from "../jobs/caller.ts";
import type { Usage } from "../model/usage.ts";
import type { Pacer } from "./pacer.ts";
export interface Interpreted {
    /** A model's words, and the book's own that they rest on. */
    interpretation?: {
        text: string;
        quote: Quote;
    };
    /** Why there is none, where one was wanted. */
    notice?: string;
    usage?: Usage;
}
/** It never throws: the reader has the portion already, and that is what counts. */
export declare function interpret(pacer: Pacer, book: Book, portion: Span): Promise<Interpreted>;
/** In a message of its own, after the portion, and not tried again. */
export declare function sendInterpretation(pacer: Pacer, book: Book, portion: Span, route: Route): Promise<Interpreted>;
