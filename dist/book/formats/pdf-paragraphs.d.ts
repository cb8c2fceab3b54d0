import { type Block } from "../draft.ts";
import { type PdfPage } from "./pdf-pages.ts";
/** Paragraphs from the lines of all pages, rejoined across lines and pages, each page's beginning noted. */
export declare function paragraphsOf(pages: PdfPage[]): Block[];
