import fc from "fast-check";
import { DomUtils, parseDocument } from "htmlparser2";
import { expect, test } from "vitest";
import { graphmlOf } from "../../src/pictures/graphml.ts";
import { pngOf } from "../../src/pictures/png.ts";
import { character, graph, MARKUP } from "./support.ts";

function read(xml: string) {
  const document = parseDocument(xml, { xmlMode: true });
  const all = (tag: string, within = document) => DomUtils.getElementsByTagName(tag, within);
  const keys = new Map(all("key").map(({ attribs }) => [attribs.id, attribs]));
  const rows = (tag: string) =>
    all(tag).map((element) => {
      const cells = all("data", element).map((data) => {
        const key = keys.get(data.attribs.key)!;
        expect(key.for).toBe(tag);
        const text = DomUtils.textContent(data);
        return [key["attr.name"], key["attr.type"] === "double" ? Number(text) : text];
      });
      return { ...element.attribs, ...Object.fromEntries(cells) };
    });
  return { nodes: rows("node"), edges: rows("edge") };
}

test("every node and edge comes with its fields and its quotation", () => {
  const { nodes, edges } = read(graphmlOf(graph, "A test"));
  expect([nodes.length, edges.length]).toEqual([8, 4]);
  expect(nodes[1]).toMatchObject({ id: "character:bob", label: "Bob", mentions: 3, roles: "love_interest" });
  expect(nodes[3]).toMatchObject({ quote: `Ann wrote ${MARKUP} on the door.`, citation: "ch. 1, ¶ 1" });
  expect(edges[0]).toMatchObject({ source: "character:ann", label: "married", subtype: "spouse", weight: 1 });
  expect(JSON.parse(edges[0].evolution)[1].quote.text).toBe("Bob married Ann.");
});

test("any text gives well-formed XML", async () => {
  const unit = fc.oneof(
    fc.constantFrom(..."<>&\"'\r\0\v\ud800\uffff", "]]>"),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit }), async (text) => {
      const xml = graphmlOf({ nodes: [character(text, text)], edges: [] }, text);
      expect(xml.isWellFormed()).toBe(true);
      // The SVG renderer has a strict XML parser, and throws at what is not well-formed.
      await pngOf(`<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1">${xml.replace(/^<\?xml.*/, "")}</svg>`);
    }),
    { numRuns: 30 },
  );
});
