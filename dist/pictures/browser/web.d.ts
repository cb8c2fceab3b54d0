import { type Disc, type Line } from "../drawing.ts";
import type { Web } from "../story.ts";
interface WebView {
    /** Fits a layout to the window, in the page's present colours. */
    fit(web: Web): void;
    draw(discs: readonly Disc[], lines: readonly Line[], subject?: string): void;
}
/** The web never pans or zooms, so that the wheel and the finger go on scrolling the page. */
export declare function webView(container: HTMLElement, choose: (subject?: string) => void): WebView;
export {};
