/** A backstory in the form that claims' spans refer to. It is refused if it has no words, or too many. */
export declare function checkedBackstory(given: string): string;
/** One word, or one line that begins like a path or ends in an extension, is no backstory. */
export declare function looksLikeFileName(given: string): boolean;
/** The text of a file in any format and encoding that a book may have. */
export declare function readBackstory(path: string): Promise<string>;
