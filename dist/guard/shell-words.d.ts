export interface Word {
    text: string;
    /** True where `*`, `?` or `[` stands outside quotes. */
    glob: boolean;
}
/** One program with its arguments and redirections. */
export interface SimpleCommand {
    words: Word[];
    reads: Word[];
    writes: Word[];
    /** The text of its here-document. */
    document?: string;
}
/** Splits a script as a POSIX shell would, roughly: it expands nothing, and never fails. */
export declare function splitCommands(script: string): SimpleCommand[];
