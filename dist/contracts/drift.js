import { diffArrays } from "diff/lib/diff/array.js";
import { singleSpaced } from "../wording.js";
import { matchModules } from "./match.js";
import { anchorsOf } from "./modules.js";
const ID_DIGITS = 3;
const spaced = (text) => singleSpaced(text).normalize();
function isEdited({ entry, body }, module) {
    if (body !== undefined)
        return spaced(body) !== spaced(module.body);
    const { start, end } = anchorsOf(module);
    return (Boolean(entry.anchors.start) && spaced(`${entry.anchors.start} ${entry.anchors.end}`) !== spaced(`${start} ${end}`));
}
/** The fewest entries whose moving explains the new order. */
function movedAmong(before, after) {
    const [old, fresh] = [new Set(before), new Set(after)];
    const changes = diffArrays(before.filter((entry) => fresh.has(entry)), after.filter((entry) => old.has(entry)));
    return new Set(changes.flatMap(({ added, value }) => (added ? value : [])));
}
/** Sets a contract against a manuscript. `earlier` are the modules that it was made from, if a copy is left. */
export function compare({ entries, retired }, modules, earlier = []) {
    const unsought = entries.map((entry) => ({ entry }));
    const bodies = new Map([...matchModules(unsought, earlier)].map(([{ body }, entry]) => [entry, body]));
    const pairs = matchModules(entries.map((entry) => ({ entry, body: bodies.get(entry) })), modules);
    const restored = matchModules(retired.map((entry) => ({ entry })), modules.filter((module) => !pairs.has(module)));
    const found = modules.flatMap((module) => pairs.get(module) ?? []);
    const moved = movedAmong(entries, found);
    // Ids are never reused or renumbered, so that whatever refers to one stays true.
    let highest = Math.max(0, ...[...entries, ...retired].map(({ id }) => Number(/^M(\d{1,9})$/.exec(id)?.[1] ?? 0)));
    const placed = modules.map((module) => {
        const entry = pairs.get(module) ?? restored.get(module);
        if (!entry)
            return { id: `M${String(++highest).padStart(ID_DIGITS, "0")}`, module, kinds: ["added"] };
        const signs = [
            ["restored", restored.has(module)],
            ["edited", isEdited({ entry, body: bodies.get(entry) }, module)],
            ["moved", moved.has(entry)],
            ["renamed", entry.title !== module.title || entry.chapter !== module.chapter],
        ];
        return { id: entry.id, module, entry, kinds: signs.flatMap(([kind, holds]) => (holds ? kind : [])) };
    });
    const kept = new Set(found);
    return { placed, removed: entries.filter((entry) => !kept.has(entry)) };
}
export function driftOf({ placed, removed }) {
    return [
        ...placed.flatMap(({ id, module: { title, chapter }, kinds }) => kinds.length ? { module_id: id, title, chapter, kinds } : []),
        ...removed.map(({ id, title, chapter }) => ({ module_id: id, title, chapter, kinds: ["removed"] })),
    ];
}
