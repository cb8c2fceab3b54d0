import type { Manuscript } from "../../book/book.ts";
import type { Cast, Identity } from "../../cast/cast.ts";
/**
 * Whether a quotation can be the place where two names prove to be one person: it holds one of them, and the other is
 * in it or shortly before it. In English it must also say so ("I am X", "called her X"), since a hint is no reveal.
 */
export declare function bearsOut(book: Manuscript, cast: Cast, { name, sameAs, quote }: Identity): boolean;
