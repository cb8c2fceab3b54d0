import { Type } from "@sinclair/typebox";
import fc from "fast-check";
import { toStrictJsonSchema } from "openai/lib/transform";
import { expect, test } from "vitest";
import { readReply } from "../../src/model/reply.ts";
import { describeShape } from "../../src/model/shape.ts";
import { strictSchema } from "../../src/model/strict-schema.ts";

const Event = Type.Object({
  what: Type.String({ maxLength: 12, description: "in brief" }),
  tone: Type.Optional(Type.Union([Type.Literal("calm"), Type.Literal("on_edge")])),
  weight: Type.Optional(Type.Number({ minimum: 0, maximum: 1 })),
});
const Events = Type.Object({ events: Type.Array(Event, { maxItems: 5 }) });
const rain = { what: "rain" };
const rains = (amount: number) => Array.from({ length: amount }, () => rain);

test.each([
  ["a trailing comma and bare keys", "{events: [{what: 'rain'},]}", [rain]],
  ["thinking first", '<think>Perhaps {"events": [</think>{"events": [{"what": "rain"}]}', [rain]],
  ["an example first", 'Not {"events": []} but {"events": [{"what": "rain"}]}', [rain]],
  ["the bare list", [rain], [rain]],
  ["unknown keys and nulls", { events: [{ ...rain, tone: null, run: "this" }], note: 1 }, [rain]],
  ["null for an empty list", { events: null }, []],
  ["spelling", { events: [{ ...rain, tone: "On Edge", weight: "0.5" }] }, [{ ...rain, tone: "on_edge", weight: 0.5 }]],
  ["a bad optional value", { events: [{ ...rain, tone: "wet", weight: 80 }] }, [rain]],
  ["a long text", { events: [{ what: "rain on the harbour" }] }, [{ what: "rain on the" }]],
  ["a long list", { events: rains(9) }, rains(5)],
  ["one bad record in five", { events: [...rains(4), {}] }, rains(4)],
])("is lenient with %s", (_, reply, events) => {
  expect(readReply(Events, typeof reply === "string" ? reply : JSON.stringify(reply))).toEqual({ value: { events } });
});

test.each([
  ['{"events": [{"what": "rain"}, {}]}', { problem: "events/1/what: missing" }],
  ['{"error": "none"}', { problem: "events: missing" }],
  ["It rains.", { problem: "there is no JSON object", declined: false }],
  ["I’m unable to help with that.", { problem: "there is no JSON object", declined: true }],
])("names the fault in %s", (reply, reading) => {
  expect(readReply(Events, reply)).toEqual(reading);
});

test("a reply is read whole, and no part of it passes for the whole", () => {
  fc.assert(
    fc.property(
      fc.array(fc.record({ what: fc.string({ maxLength: 12 }) }), { maxLength: 5 }),
      fc.nat(),
      (events, cut) => {
        const json = JSON.stringify({ events });
        expect(readReply(Events, `Here: ${json} Done.`)).toEqual({ value: { events } });
        expect(readReply(Events, json.slice(0, cut % json.length))).toHaveProperty("problem");
      },
    ),
  );
});

test("the shape states choices, limits and descriptions", () => {
  expect(describeShape(Events)).toBe(
    '{"events": [{"what": string (in brief; at most 12 characters), "tone"?: "calm"|"on_edge", "weight"?: number (0 to 1)}, ...] (at most 5 items)}',
  );
});

test("the strict schema needs no change by OpenAI's SDK", () => {
  const strict = strictSchema(Events, "nullable");
  expect(toStrictJsonSchema(structuredClone(strict))).toEqual(strict);
  expect(strictSchema(Event, "nullable")).toMatchObject({
    required: ["what", "tone", "weight"],
    properties: { tone: { anyOf: [{ type: "string", enum: ["calm", "on_edge"] }, { type: "null" }] } },
  });
  expect(strictSchema(Event, "omitted")).toMatchObject({ required: ["what"] });
});

test("a schema that strict mode cannot express is left to the prompt", () => {
  const schema = Type.Object({ ages: Type.Record(Type.String(), Type.Integer()) });
  expect(strictSchema(schema, "nullable")).toBeUndefined();
  expect(describeShape(schema)).toBe('{"ages": {any key: integer}}');
});
