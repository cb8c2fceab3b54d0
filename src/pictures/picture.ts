import type { Book } from "../book/book.ts";
import type { Horizon } from "../book/position.ts";
import { castAt } from "../cast/cast.ts";
import { recordedIdentities } from "../cast/identities.ts";
import type { Vault } from "../vault/vault.ts";
import { type Source, stillOf, storyOf } from "./editions.ts";
import type { Format } from "./formats.ts";
import { graphmlOf } from "./graphml.ts";
import { pageOf } from "./page.ts";
import { posterOf } from "./poster.ts";

interface Subject extends Pick<Source, "graphAt"> {
  vault: Vault;
  book: Book;
  horizon: Horizon;
}

/** A file's content, and what its reader should know of its gaps. */
export async function pictureOf(
  { vault, book, horizon, graphAt }: Subject,
  format: Format,
): Promise<{ content: string | Uint8Array; notice?: string }> {
  const { title, author } = book;
  const extent = horizon.whole ? "the whole book" : `up to ${horizon.label}`;
  if (format === "page") {
    const story = storyOf({
      book,
      horizon: horizon.position,
      identities: recordedIdentities(vault, book),
      graphAt,
      castAt: (at) => castAt(vault, book, at),
    });
    return { content: pageOf(story, { title, author, extent }), notice: story.notice };
  }
  const graph = graphAt(horizon.position);
  if (format === "png") {
    const { pngOf } = await import("./png.ts");
    const { svg, notice = graph.notice } = posterOf(stillOf(graph, horizon.position), { title, extent });
    return { content: await pngOf(svg), notice };
  }
  const content =
    format === "json"
      ? `${JSON.stringify({ book: book.id, title, horizon, ...graph }, null, 2)}\n`
      : graphmlOf(graph, `${title}, ${extent}`);
  return { content, notice: graph.notice };
}
