import { indexOf } from "./search-index.js";
/** A book's index, cast and graph up to a horizon, for gathering evidence. */
export async function sourcesOf(context, book, horizon) {
    const [{ castAt }, { graphAt }, index] = await Promise.all([
        import("../cast/cast.js"),
        import("../graph/graph.js"),
        indexOf(context),
    ]);
    const notices = new Set();
    return {
        book,
        horizon,
        cast: castAt(context.vault, book, horizon),
        graph: graphAt(context.vault, book, horizon),
        notices,
        async search(query) {
            const { hits, notice } = await index.search([{ book, horizon }], query, context);
            if (notice)
                notices.add(notice);
            return hits;
        },
    };
}
