import type { Row } from "./types.ts";
export declare function labelOf(written: string): Pick<Row, "label" | "problem">;
/** The cells of a CSV from some line on, without empty rows. */
export declare function cellsOf(text: string, delimiter?: string, fromLine?: number): string[][];
export declare function rowsOfTable(text: string): Row[];
