import type { Moment } from "../moment.ts";
import type { Story } from "../story.ts";
import { type Child, html, svg } from "./dom.ts";

/** The book from left to right. All charts share it, and it does not change with the slider. */
export interface Axis {
  width: number;
  x(position: number): number;
  chapters: Story["chapters"];
}

const INSET = 10;
const TICK_ROOM = 80;

export function axisOf({ chapters }: Story, width: number): Axis {
  const [start, end] = [chapters[0]?.start ?? 0, chapters.at(-1)?.end ?? 1];
  const x = (position: number): number =>
    INSET + (width - 2 * INSET) * Math.min(1, Math.max(0, (position - start) / (end - start)));
  return { width, x, chapters };
}

/** A chart on the axis, with a line at `level` that is solid as far as the slider. */
export function chart(axis: Axis, { stop }: Moment, height: number, level: number, ...marks: Child[]): SVGElement {
  const rule = (end: number, look: string): SVGElement => svg("path", { d: `M${INSET} ${level}H${end}`, class: look });
  const rules = [rule(axis.width - INSET, "rule unread"), rule(axis.x(stop.position), "rule")];
  return svg("svg", { width: axis.width, height }, ...rules, ...marks);
}

/** A dot that opens `subject`, with room around it for a finger. */
export function dot(subject: string, label: string, look: string, at: { x: number; y: number; r: number }): SVGElement {
  const { x: cx, y: cy, r } = at;
  return svg(
    "g",
    { class: `dot ${look}`, "data-subject": subject, role: "button", tabindex: 0, "aria-label": label },
    svg("title", {}, label),
    svg("circle", { cx, cy, r: r + 6, class: "reach" }),
    svg("circle", { cx, cy, r }),
  );
}

export function ticks(axis: Axis, { stop }: Moment): SVGElement {
  let free = 0;
  const labels = axis.chapters.slice(0, stop.chapter + 1).flatMap(({ start, label }) => {
    const [x, room] = [axis.x(start), 7 * label.length];
    if (x < free || x + room > axis.width) return [];
    free = x + Math.max(TICK_ROOM, room + 12);
    return [svg("path", { d: `M${x} 0v14`, class: "rule" }), svg("text", { x: x + 4, y: 13 }, label)];
  });
  return svg("svg", { width: axis.width, height: 18, class: "ticks", "aria-hidden": "true" }, ...labels);
}

export function row(label: Child, drawn: SVGElement): HTMLElement {
  return html("div", { class: "row" }, html("div", {}, label), drawn);
}
