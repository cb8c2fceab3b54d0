import type { BookText } from "../book/book.ts";
import type { GraphChapter } from "../graph/story-graph.ts";
import type { Stop } from "./story.ts";
/** The end of each chapter and, where there are few, some paragraphs between. The last stop is the horizon. */
export declare function stopsOf(book: BookText, chapters: readonly GraphChapter[], horizon: number): Stop[];
