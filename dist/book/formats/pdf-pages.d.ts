export interface PdfLine {
    text: string;
    left: number;
    right: number;
    /** The baseline, measured up from the foot of the page. */
    y: number;
    size: number;
}
export interface PdfPage {
    /** As printed, where the pages carry numbers. */
    number: number;
    lines: PdfLine[];
}
export declare function bodySize(lines: PdfLine[]): number;
/**
 * Takes out running headers and page numbers. They are known by their height on the page: one at which most lines
 * repeat, echo a heading or carry the page's number. So a header that names the chapter goes, and its heading stays.
 */
export declare function withoutFurniture(pages: PdfLine[][]): PdfPage[];
