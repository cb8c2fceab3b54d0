import { type Manuscript } from "./book.ts";
import { type Details } from "./draft.ts";
import { type FormatName } from "./formats/file.ts";
/** What the user knows better than the file. */
export interface Overrides extends Details {
    /** A regular expression that matches each chapter's heading line. */
    headingPattern?: string;
}
export interface ReadOptions extends Overrides {
    /** The code page of a text file, where the guess was wrong. */
    encoding?: string;
    /** Gives the real path of a file inside a folder, or throws where it may not be read. */
    resolve?: (path: string) => string;
}
interface ReadManuscript extends Manuscript {
    readonly format: FormatName;
    /** What was guessed or left out, a sentence each. */
    readonly warnings: readonly string[];
}
/** A book from plain text, Markdown or HTML in a string. */
export declare function manuscriptFromText(source: string, options?: Overrides): Promise<ReadManuscript>;
/** A book from a file of any format that is read, or from a folder of chapter files. */
export declare function manuscriptFromPath(path: string, options?: ReadOptions): Promise<ReadManuscript>;
export {};
