import type { ModelRequest } from "./model-script.ts";

const pick = <T>(items: readonly T[], index: number) => items[index % items.length]!;

/**
 * Fills every list of a `graph-section` reply from the request alone: the cast's names, the passage's own words, the
 * ids that it lists. It is as long as a careful model's reply, and means nothing.
 */
export function plausibleNotes({ data }: Pick<ModelRequest, "data">) {
  const { passage = "", cast = "", earlier = "" } = data;
  const clauses = passage.match(/(?<!\S)(?:\S+ ){7,13}\S+/g) ?? [passage.slice(0, 40)];
  const quote = (index: number, of: number) => clauses[Math.floor((index * clauses.length) / of)]!;
  const listed = cast.split("\n").flatMap((line) => line.replace(/ \(.*/, "") || []);
  const names = listed.length ? listed : ["someone"];
  const each = <T>(count: number, note: (index: number) => T) =>
    Array.from({ length: count }, (_, index) => ({ ...note(index), quote: quote(index, count) }));
  const [recalled, open] = [/^event (p\d+)/m.exec(earlier)?.[1], /^tension (o\d+)/m.exec(earlier)?.[1]];
  const few = Math.min(8, names.length);
  return {
    characters: each(few, (index) => ({
      name: names[index]!,
      type: "person",
      roles: [index ? "helper" : "protagonist"],
      attributes: ["patient", "hard to deceive"],
      agency: index ? "medium" : "high",
    })),
    identities: [] as { name: string; sameAs: string; secret: boolean; quote: string }[],
    relationships: each(few - 1, (index) => ({
      source: names[index]!,
      target: names[index + 1]!,
      type: pick(["friend", "ally", "rival"], passage.length + index),
      label: pick(["old friends", "allies", "rivals"], passage.length + index),
      warmth: pick(["warm", "neutral", "hostile"], passage.length + index),
      power: "equal",
    })),
    events: each(10, (index) => ({
      id: `e${index + 1}`,
      label: `${pick(names, index)} comes to a hard decision, and tells ${pick(names, index + 1)} of it`,
      type: "decision",
      agents: [pick(names, index)],
      patients: [pick(names, index + 1)],
      tone: "mixed",
      time: "present",
      function: "rising_action",
      importance: pick(["high", "medium", "low", "medium"], index),
    })),
    causes: each(6, (index) => ({
      from: index ? `e${index}` : (recalled ?? "e9"),
      to: `e${index + 1}`,
      type: "motivates",
      strength: "medium",
      gap: "short",
    })),
    parallels: each(1, () => ({ from: "e2", to: "e8", type: "echo" })),
    tensions: each(2, (index) => ({
      id: `t${index + 1}`,
      label: `whether ${pick(names, index)} can keep the promise without being found out`,
      type: "inner",
      parties: [pick(names, index)],
    })),
    resolved: each(open ? 1 : 0, () => ({ id: open! })),
    feelings: each(8, (index) => ({
      name: pick(names, index % 3),
      emotion: pick(["hope", "fear", "joy", "anger"], index),
    })),
    themes: each(3, (index) => ({
      label: pick(
        ["justice", "debt and honour", "patience", "disguise", "family", "fortune", "mercy"],
        passage.length + index,
      ),
      abstraction: "universal",
      shown: "a promise is kept at a cost that no one had foreseen",
      events: [`e${index + 1}`],
    })),
  };
}
