import type { Sources } from "../answers/sources.ts";
import type { Book } from "../book/book.ts";
import type { Context } from "./context.ts";
import { indexOf } from "./search-index.ts";

/** A book's index, cast and graph up to a horizon, for gathering evidence. */
export async function sourcesOf(context: Context, book: Book, horizon: number): Promise<Sources> {
  const [{ castAt }, { graphAt }, index] = await Promise.all([
    import("../cast/cast.ts"),
    import("../graph/graph.ts"),
    indexOf(context),
  ]);
  const notices = new Set<string>();
  return {
    book,
    horizon,
    cast: castAt(context.vault, book, horizon),
    graph: graphAt(context.vault, book, horizon),
    notices,
    async search(query) {
      const { hits, notice } = await index.search([{ book, horizon }], query, context);
      if (notice) notices.add(notice);
      return hits;
    },
  };
}
