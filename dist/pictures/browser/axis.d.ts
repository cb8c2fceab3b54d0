import type { Moment } from "../moment.ts";
import type { Story } from "../story.ts";
import { type Child } from "./dom.ts";
/** The book from left to right. All charts share it, and it does not change with the slider. */
export interface Axis {
    width: number;
    x(position: number): number;
    chapters: Story["chapters"];
}
export declare function axisOf({ chapters }: Story, width: number): Axis;
/** A chart on the axis, with a line at `level` that is solid as far as the slider. */
export declare function chart(axis: Axis, { stop }: Moment, height: number, level: number, ...marks: Child[]): SVGElement;
/** A dot that opens `subject`, with room around it for a finger. */
export declare function dot(subject: string, label: string, look: string, at: {
    x: number;
    y: number;
    r: number;
}): SVGElement;
export declare function ticks(axis: Axis, { stop }: Moment): SVGElement;
export declare function row(label: Child, drawn: SVGElement): HTMLElement;
