/** Words as part of a file's name: in lower case, joined by hyphens, and empty when they hold no letter or digit. */
export declare function fileStem(words: string, longest?: number): string;
