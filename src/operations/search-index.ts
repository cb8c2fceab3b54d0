import type { SearchIndex } from "../search/search-index.ts";
import type { Context, Services } from "./context.ts";

async function openIndex({ vault, now }: Services): Promise<SearchIndex> {
  const [{ SearchIndex }, { embedderFor }] = await Promise.all([
    import("../search/search-index.ts"),
    import("../search/embedders.ts"),
  ]);
  return new SearchIndex(vault, embedderFor(), now);
}

/** The vault's search index. Opening it touches no file. */
export function indexOf(context: Context): Promise<SearchIndex> {
  return context.use(openIndex);
}
