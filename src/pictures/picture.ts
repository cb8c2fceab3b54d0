import type { Book } from "../book/book.ts";
import type { Horizon } from "../book/position.ts";
import { type Source, stillOf, storyOf } from "./editions.ts";
import type { Format } from "./formats.ts";
import { graphmlOf } from "./graphml.ts";
import { pageOf } from "./page.ts";
import { posterOf } from "./poster.ts";

interface Subject extends Pick<Source, "graphAt" | "castAt"> {
  book: Book;
  horizon: Horizon;
}

/** A file's content, and what its reader should know of its gaps. */
export async function pictureOf(
  { book, horizon, graphAt, castAt }: Subject,
  format: Format,
): Promise<{ content: string | Uint8Array; notice?: string }> {
  const { title, author } = book;
  const extent = horizon.whole ? "the whole book" : `up to ${horizon.label}`;
  if (format === "page") {
    const story = storyOf({ book, horizon: horizon.position, graphAt, castAt });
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
