import { castAt } from "../cast/cast.js";
import { recordedIdentities } from "../cast/identities.js";
import { stillOf, storyOf } from "./editions.js";
import { graphmlOf } from "./graphml.js";
import { pageOf } from "./page.js";
import { posterOf } from "./poster.js";
/** A file's content, and what its reader should know of its gaps. */
export async function pictureOf({ vault, book, horizon, graphAt }, format) {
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
        const { pngOf } = await import("./png.js");
        const { svg, notice = graph.notice } = posterOf(stillOf(graph, horizon.position), { title, extent });
        return { content: await pngOf(svg), notice };
    }
    const content = format === "json"
        ? `${JSON.stringify({ book: book.id, title, horizon, ...graph }, null, 2)}\n`
        : graphmlOf(graph, `${title}, ${extent}`);
    return { content, notice: graph.notice };
}
