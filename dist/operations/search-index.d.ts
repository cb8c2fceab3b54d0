import type { NoteIndex } from "../notes/note-index.ts";
import type { SearchIndex } from "../search/search-index.ts";
import type { Context } from "./context.ts";
/** The index of the vault's notes. Opening it touches no file. */
export declare function noteIndexOf(context: Context): Promise<NoteIndex>;
/** The vault's search index. Opening it touches no file. */
export declare function indexOf(context: Context): Promise<SearchIndex>;
