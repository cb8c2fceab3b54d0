import { readFileSync } from "node:fs";
import { Resvg } from "@resvg/resvg-wasm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { drawingOf, LABEL_GAP, LINE_HEIGHT } from "../../src/pictures/drawing.ts";
import { stillOf } from "../../src/pictures/editions.ts";
import { textWidth } from "../../src/pictures/layout/measure.ts";
import { NARROW, WIDE, webOf } from "../../src/pictures/layout/web.ts";
import { momentAt } from "../../src/pictures/moment.ts";
import { pngOf } from "../../src/pictures/png.ts";
import { posterOf } from "../../src/pictures/poster.ts";
import { projectPath } from "../support/scratch.ts";
import { book, character, graph, MARKUP, tie } from "./support.ts";

const NAMES = ["Al", "Mrs. Wimmerwomb", "Madame de Saint-Aubépine", "WILLIAM", "Жемчужников", "the old miller's wife"];

const crowd = (names: string[], pairs: [number, number][]) =>
  stillOf(
    {
      ...graph,
      nodes: names.map((name, rank) =>
        character(`${rank}`, name, { mentionsByChapter: [Math.ceil(500 / (rank + 1))] }),
      ),
      edges: pairs.filter(([a, b]) => a < b).map(([a, b]) => tie(`${a}`, `${b}`)),
    },
    book.text.length,
  );

test("whatever the cast, every disc and label is inside the frame and clear of the others", () => {
  const names = fc.array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 45, size: "max" });
  const pairs = fc.array(fc.tuple(fc.nat(44), fc.nat(44)), { maxLength: 200, size: "max" });
  fc.assert(
    fc.property(names, pairs, fc.constantFrom(WIDE, NARROW), (cast, ties, frame) => {
      const story = crowd(cast, ties);
      const web = webOf(story, frame);
      const boxes = drawingOf(momentAt(story, 0), web).discs.map(({ seat: { x, y, fontSize }, radius, lines }) => {
        const half = Math.max(radius, ...lines.map((line) => textWidth(line, fontSize) / 2));
        const bottom = y + radius + LABEL_GAP + lines.length * fontSize * LINE_HEIGHT;
        return { left: x - half, right: x + half, top: y - radius, bottom };
      });
      expect(boxes.length).toBeGreaterThanOrEqual(Math.min(cast.length, Math.floor(frame.most / 2)));
      for (const box of boxes) {
        expect(Math.min(box.left, box.top, web.width - box.right, web.height - box.bottom)).toBeGreaterThanOrEqual(0);
        const touching = boxes.filter(
          (other) =>
            other.left < box.right && box.left < other.right && other.top < box.bottom && box.top < other.bottom,
        );
        expect(touching).toEqual([box]);
      }
    }),
    { numRuns: 15 },
  );
});

test("two circles of friends sit apart", () => {
  const among = (members: number[]) => members.flatMap((a) => members.map((b): [number, number] => [a, b]));
  const story = crowd(Array(8).fill("Al"), [...among([0, 2, 4, 6]), ...among([1, 3, 5, 7]), [0, 1]]);
  const leftToRight = webOf(story, WIDE).seats.toSorted((a, b) => a.x - b.x);
  expect(leftToRight.map(({ id }) => Number(id.at(-1)) % 2).join("")).toMatch(/^(00001111|11110000)$/);
});

test("no name is set wider than was allowed for, and markup in one does not break the drawing", async () => {
  const { svg } = posterOf(crowd([MARKUP, "Nul\u0000l"], [[0, 1]]), { title: MARKUP, extent: "the whole book" });
  expect(svg).not.toContain("<img");
  expect(Buffer.from(await pngOf(svg)).toString("latin1", 1, 4)).toBe("PNG");

  const fontBuffers = [readFileSync(projectPath("node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf"))];
  for (const name of NAMES) {
    const line = `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="99"><text y="50" font-size="20" font-family="DejaVu Sans">${name}</text></svg>`;
    const { width } = new Resvg(line, { font: { fontBuffers } }).getBBox()!;
    expect(width, name).toBeLessThanOrEqual(textWidth(name, 20));
    expect(width, name).toBeGreaterThan(0.75 * textWidth(name, 20));
  }
});
