import type { Row } from "./types.ts";
/** The files beside a table, or in the given folder, that are named after a book. */
export declare function bookFilesFor(name: string, table: string, folder?: string): string[];
/** The backstories of a CSV, of a JSON Lines file of claim pairs, or of a folder with narratives/ and backstories/. */
export declare function readRows(path: string): Promise<Row[]>;
