import { type Title } from "../english/titles.ts";
/** A written name taken apart. */
export interface Name {
    /** The same for "M. de Morcerf" and "Monsieur Morcerf". */
    key: string;
    titles: Title[];
    /** Folded, without titles and particles. Empty for a bare title, such as "the Queen". */
    words: string[];
}
export declare function parseName(written: string): Name;
/** What two spellings of one name share: no case, accents, punctuation or article. */
export declare function spellingOf(written: string): string;
