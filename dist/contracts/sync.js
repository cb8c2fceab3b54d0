import { isDeepStrictEqual } from "node:util";
import { isMap, isSeq, YAMLSeq } from "yaml";
import { blankState } from "./contract.js";
import { anchorsOf, typeOf } from "./modules.js";
import { RETIRED, readContract } from "./read.js";
const BLANK = `# For each module, say where the reader stands before and after it, and what it changes.
# threat_level and agency_level run from 0 to 1. The other fields of a state are your own words.
source: {}
modules: []
`;
export const blankContract = () => readContract(BLANK, "A blank contract");
function blankEntry({ id, module }) {
    return {
        module_id: id,
        module_title: module.title,
        chapter: module.chapter,
        page_range: null,
        module_type: typeOf(module.title),
        fantasy_id: null,
        pre_state: blankState(),
        post_state: blankState(),
        expected_changes: [],
        anchors: anchorsOf(module),
    };
}
function updated(yaml, placed) {
    const { entry, module } = placed;
    if (!entry)
        return yaml.nodeOf(blankEntry(placed));
    const { node } = entry;
    if (entry.title !== module.title) {
        // A type that the title did not give is the author's own.
        if (node.get("module_type") === typeOf(entry.title))
            yaml.set(node, "module_type", typeOf(module.title));
        yaml.set(node, "module_title", module.title);
    }
    if (entry.chapter !== module.chapter)
        yaml.set(node, "chapter", module.chapter);
    if (!isDeepStrictEqual(entry.anchors, anchorsOf(module)))
        yaml.setWithin(node, "anchors", anchorsOf(module));
    return node;
}
function listUnder(top, key) {
    const found = top.get(key, true);
    const list = isSeq(found) ? found : new YAMLSeq();
    top.set(key, list);
    if (!list.items.length)
        list.flow = false;
    // The parser gives the list the comment above its first item, which must travel with that item.
    const [first] = list.items;
    if (isMap(first) && list.commentBefore)
        [first.commentBefore, list.commentBefore] = [list.commentBefore, undefined];
    return list;
}
/** Puts the entries in the manuscript's order. One whose module is gone is retired, so that nothing declared is lost. */
export function syncContract({ yaml, retired }, { placed, removed }) {
    const top = yaml.document.contents;
    const nodes = placed.map((one) => updated(yaml, one));
    const gone = [...retired.filter(({ node }) => !nodes.includes(node)), ...removed];
    yaml.rearrange(() => {
        listUnder(top, "modules").items = nodes;
        if (top.has(RETIRED) || gone.length)
            listUnder(top, RETIRED).items = gone.map(({ node }) => node);
        if (!gone.length)
            top.delete(RETIRED);
    });
}
/** `generated_at` moves only with the fingerprint, so that a run that finds nothing new changes nothing. */
export function stampContract({ yaml, source }, { book, ...stamp }, now) {
    const top = yaml.document.contents;
    yaml.setWithin(top, "source", {
        ...stamp,
        ...(source.sha256 !== stamp.sha256 && { generated_at: now.toISOString() }),
    });
    if (book || source.book)
        yaml.setWithin(top, "narrative", { book: book ?? null });
}
