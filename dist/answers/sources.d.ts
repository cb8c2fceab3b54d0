import type { Book } from "../book/book.ts";
import type { Cast, Character } from "../cast/cast.ts";
import type { StoryGraph } from "../graph/story-graph.ts";
import type { Hit } from "../search/hits.ts";
import type { Query } from "../search/search-index.ts";
/** All that evidence is drawn from: one book as a reader knows it at `horizon`. */
export interface Sources {
    book: Book;
    horizon: number;
    cast: Cast;
    graph: StoryGraph;
    search(query: Query): Promise<Hit[]>;
    /** What went wrong in searching, such as an embedder that is out of order. */
    notices: ReadonlySet<string>;
}
/** Those whom a text names, in order. Where it has capitals, a name needs one: "will" is not Will. */
export declare function peopleIn(cast: Cast, text: string): Character[];
