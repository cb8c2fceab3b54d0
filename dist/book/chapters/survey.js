import { oneLine, quantile, SCENE_BREAK } from "../draft.js";
import { parseLabel } from "./labels.js";
import { endsInLeader, isNotesHeading, isTitleLike } from "./shapes.js";
const EARLIEST_NOTES = 0.6;
/** How far each kind of heading is believed. A convention's score is this times its fit, which is at most 1. */
export const TRUST = {
    chapter: 4,
    sceneOfAct: 3.5,
    markedNumberAndTitle: 2.9,
    markedNumber: 2.8,
    entry: 2.6,
    markedTitle: 2.4,
    numberAndTitle: 2.1,
    number: 2,
    title: 1.9,
    scene: 1.5,
    // Parts are the chapters only where nothing divides them further.
    part: 1.1,
    loneChapter: 0.7,
};
function isHeadless({ entry, level, text }) {
    return (entry !== undefined && !level && oneLine(text) !== entry.title && !isTitleLike(text) && !parseLabel(text)?.word);
}
export function surveyOf(blocks) {
    let length = 0;
    const spots = blocks.map((block, index) => {
        const name = block.entry?.title || block.text;
        const label = parseLabel(name) ?? (name === block.text ? undefined : parseLabel(block.text));
        const offset = length;
        if (block.text !== SCENE_BREAK)
            length += block.text.length;
        return {
            ...block,
            index,
            offset,
            name,
            label,
            headless: isHeadless(block),
            link: block.link || endsInLeader(block.text),
        };
    });
    const notes = spots.filter(({ text, offset }) => offset > length / 10 && isNotesHeading(text));
    const [{ offset = 0 } = {}] = notes.length === 1 ? notes : [];
    return { spots, length, notesFrom: offset > length * EARLIEST_NOTES ? offset : length };
}
/** The blocks under a head, up to the next one. */
export function spotsUnder(head, next, { spots }) {
    return spots.slice(head.index + (head.headless ? 0 : 1), next?.index);
}
/** How much text lies under each head, up to the next or to `end`. */
export function sizesUnder(heads, end) {
    return heads.map((head, index) => (heads[index + 1]?.offset ?? end) - head.offset - (head.headless ? 0 : head.text.length));
}
export const medianSize = (heads, end) => quantile(sizesUnder(heads, end), 0.5);
/** Near 1 where the heads divide the whole book, and near 0 where they crowd into one corner of it. */
export function spread(heads, { length }) {
    const largest = sizesUnder(heads, length).reduce((a, b) => Math.max(a, b), heads[0]?.offset ?? length);
    return Math.min(1, (1 - largest / length) / (1 - 1 / Math.max(2, heads.length)));
}
