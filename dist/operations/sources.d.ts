import type { Sources } from "../answers/sources.ts";
import type { Book } from "../book/book.ts";
import type { Context } from "./context.ts";
/** A book's index, cast and graph up to a horizon, for gathering evidence. */
export declare function sourcesOf(context: Context, book: Book, horizon: number): Promise<Sources>;
