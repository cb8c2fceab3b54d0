/** A file name, without its extension, that is valid everywhere and has at most `mostBytes` of UTF-8. */
export declare function safeName(words: string, mostBytes: number): string;
/** Two names are one file on some system if this is the same for both. */
export declare const nameKey: (name: string) => string;
/** The first of `spell("")`, `spell(" 2")`, … whose `nameKey` is not taken. */
export declare function freeName(spell: (suffix: string) => string, taken: ReadonlySet<string>): string;
