import { tokensOf } from "../search/terms.js";
import { anchorsOf } from "./modules.js";
const SHINGLE_WORDS = 3;
/** Words in a row that stand in more modules than this tell none apart. */
const MOST_HOLDERS = 20;
/** A shorter anchor, such as "Yes.", ends many scenes. */
const TELLING_ANCHOR_WORDS = 4;
const POINTS = { anchor: 0.4, shortAnchor: 0.1, ownTitle: 0.3, place: 0.1, least: 0.4 };
/** Such a title says where a module stands, and so passes to another when one is inserted. */
const NUMBERED_TITLE = /^(?:\p{L}+ )?(?:\d+|[ivxlc]+)$/u;
const plain = (text) => tokensOf(text).join(" ");
const anchorKey = ({ start, end }) => `${plain(start)}\n${plain(end)}`;
const placeKey = ({ chapter, title }) => `${plain(chapter)}\n${plain(title)}`;
function shinglesOf(text) {
    const words = tokensOf(text);
    return [...new Set(words.slice(SHINGLE_WORDS - 1).map((_, at) => words.slice(at, at + SHINGLE_WORDS).join(" ")))];
}
/** What a module can be known by, and how much each sign counts. */
function signsOf(names) {
    const [start, end, title] = [plain(names.anchors.start), plain(names.anchors.end), plain(names.title)];
    const weight = (anchor) => anchor.split(" ").length >= TELLING_ANCHOR_WORDS ? POINTS.anchor : anchor ? POINTS.shortAnchor : 0;
    return [
        [`start:${start}`, weight(start)],
        [`end:${end}`, weight(end)],
        [`title:${title}`, title && !NUMBERED_TITLE.test(title) ? POINTS.ownTitle : 0],
        // An entry written by hand may have nothing else to go by.
        [`place:${placeKey(names)}`, start || end ? POINTS.place : POINTS.least],
    ];
}
function pairByLikeness(sought, modules, pairs) {
    const holders = new Map();
    for (const module of sought.length ? modules : []) {
        const signs = signsOf({ ...module, anchors: anchorsOf(module) }).map(([sign]) => sign);
        for (const key of [...signs, ...shinglesOf(module.body)]) {
            if (!holders.get(key)?.push(module))
                holders.set(key, [module]);
        }
    }
    const candidates = sought.flatMap(({ entry, body }) => {
        const shingles = (body === undefined ? Object.values(entry.anchors) : [body]).flatMap(shinglesOf);
        const scores = new Map();
        for (const [key, points] of [...signsOf(entry), ...shingles.map((key) => [key, 1 / shingles.length])]) {
            const holding = holders.get(key) ?? [];
            if (holding.length > MOST_HOLDERS)
                continue;
            for (const module of holding)
                scores.set(module, (scores.get(module) ?? 0) + points);
        }
        return [...scores].flatMap(([module, score]) => (score >= POINTS.least ? { entry, module, score } : []));
    });
    const taken = new Set();
    for (const { entry, module } of candidates.sort((a, b) => b.score - a.score)) {
        if (taken.has(entry) || pairs.has(module))
            continue;
        taken.add(entry);
        pairs.set(module, entry);
    }
}
/** Finds entries' modules: by their whole text, then by both anchors, then by what is left of either and the title. */
export function matchModules(sought, modules) {
    const pairs = new Map();
    let left = sought;
    const pairBy = (keyOfSought, keyOf) => {
        const free = Map.groupBy(modules.filter((module) => !pairs.has(module)), keyOf);
        left = left.filter((one) => {
            const module = free.get(keyOfSought(one))?.shift();
            if (module)
                pairs.set(module, one.entry);
            return !module;
        });
    };
    pairBy(({ body }) => body || undefined, ({ body }) => body);
    pairBy(({ entry }) => (entry.anchors.start ? anchorKey(entry.anchors) : undefined), (module) => anchorKey(anchorsOf(module)));
    pairByLikeness(left, modules.filter((module) => !pairs.has(module)), pairs);
    return pairs;
}
