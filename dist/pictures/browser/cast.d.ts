import { type Line, type Stroke } from "../drawing.ts";
import type { Moment } from "../moment.ts";
export declare function swatch(stroke: Stroke): SVGElement;
/** What goes under the web: its legend, and everyone as a button, which is the keyboard's way into it. */
export declare function castList({ people }: Moment, lines: readonly Line[]): HTMLElement[];
