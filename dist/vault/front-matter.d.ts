export type FrontMatter = Record<string, unknown>;
export interface Note {
    data: FrontMatter;
    body: string;
}
export declare const isMapping: (value: unknown) => value is FrontMatter;
export declare function parseNote(text: string): Note;
export declare function formatNote({ data, body }: Note): string;
/** Sets these keys, or with `undefined` removes them. Every other character stays, comments and spelling included. */
export declare function withFrontMatter(text: string, changes: FrontMatter): string;
