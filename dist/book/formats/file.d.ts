import type { Draft } from "../draft.ts";
export type FormatName = "text" | "markdown" | "html" | "epub" | "pdf" | "docx" | "wxr" | "folder";
export interface Reading extends Draft {
    format: FormatName;
}
/** The name only settles Markdown against text or HTML, where the content fits both. */
export declare function readString(given: string, name?: string): Promise<Reading>;
/** Tells the format by content, and loads only the reader that it needs. */
export declare function readBookFile(path: string, encoding?: string): Promise<Reading>;
