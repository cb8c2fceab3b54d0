import { quoteAt } from "../book/quote.js";
import { storyIsRead } from "../common/in-story.js";
import { CANDIDATE, MOST_WORDS, TAKEN } from "./field.js";
import { rewardPhrases } from "./phrases.js";
const OUTSIDE_STORY = 0.5;
function bestCandidate({ marks, scores }) {
    let [best, bestScore] = [-1, -1];
    for (let at = 0; at < marks.length; at++) {
        if (marks[at] === CANDIDATE && scores[at] > bestScore)
            [best, bestScore] = [at, scores[at]];
    }
    return best;
}
/** Takes the sentences on either side of `focus`, evenly, as far as its chapter and the hits before it allow. */
function takeAround({ layout, marks }, focus) {
    const offset = (at) => layout.offsets[at] ?? 0;
    const reach = (at) => offset(at) + (layout.words[at] ?? 0);
    const free = (at) => at >= 0 && at < layout.count && marks[at] !== TAKEN;
    let [first, last] = [focus, focus];
    for (;;) {
        const back = free(first - 1) && reach(last) - offset(first - 1) <= MOST_WORDS;
        const on = free(last + 1) && reach(last + 1) - offset(first) <= MOST_WORDS;
        if (!back && !on)
            break;
        if (on && (!back || reach(last) - reach(focus) <= offset(focus) - offset(first)))
            last++;
        else
            first--;
    }
    marks.fill(TAKEN, first, last + 1);
    return { start: layout.starts[first] ?? 0, end: layout.ends[last] ?? 0 };
}
/** The best passages of all the fields, none overlapping another. */
export function pickHits(fields, query, limit) {
    for (const field of fields) {
        const { layout, scores, marks } = field;
        const closed = !storyIsRead(field);
        for (let at = layout.inStory.indexOf(0); at >= 0; at = layout.inStory.indexOf(0, at + 1)) {
            scores[at] = (scores[at] ?? 0) * OUTSIDE_STORY;
            if (closed)
                marks[at] = TAKEN;
        }
    }
    rewardPhrases(fields, query, limit);
    const leaders = fields.map((field) => ({ field, at: bestCandidate(field) }));
    const scoreOf = ({ field, at }) => field.scores[at] ?? -1;
    const hits = [];
    while (hits.length < limit && leaders.some(({ at }) => at >= 0)) {
        const leader = leaders.reduce((best, next) => (scoreOf(next) > scoreOf(best) ? next : best));
        const { book, layout } = leader.field;
        hits.push({
            book: book.id,
            ...quoteAt(book, takeAround(leader.field, leader.at)),
            score: Number(scoreOf(leader).toFixed(4)),
            focus: quoteAt(book, { start: layout.starts[leader.at] ?? 0, end: layout.ends[leader.at] ?? 0 }),
        });
        leader.at = bestCandidate(leader.field);
    }
    return hits;
}
