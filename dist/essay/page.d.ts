import { type Essay } from "./essay.ts";
/** One HTML file that needs no network. A citation opens the passage around its words, up to the horizon. */
export declare function pageOf(essay: Essay): string;
