import { isDispensable, isMisspelling, isNegation, isSmall } from "./locate-words.js";
const WORDS_A_SLIP = 6;
const MOST_SLIPS = 8;
/** A slip in a quotation's first words must not hide it, so any of them may anchor the search. */
const ANCHORS = 6;
/** How many words of `parts`, from `at`, spell `whole`: "to-morrow" for "tomorrow". 0 when they do not. */
function spelledBy(whole, parts, at) {
    let rest = whole.key;
    let negated = false;
    for (let next = at; rest; next++) {
        const part = parts[next];
        if (!part?.key || !rest.startsWith(part.key) || /^\p{N}/u.test(part.key))
            return 0;
        rest = rest.slice(part.key.length);
        negated ||= isNegation(part);
        if (!rest && negated === isNegation(whole))
            return next - at + 1;
    }
    return 0;
}
/** The ways to go on from a word of the quotation and a word of the book. */
function stepsFrom(quoted, q, words, w, slip) {
    const [ours, theirs] = [quoted[q], words[w]];
    if (!ours || !theirs)
        return [];
    if (ours.key === theirs.key)
        return [[1, 1, 0]];
    const split = spelledBy(ours, words, w);
    if (split)
        return [[1, split, 0]];
    const joined = spelledBy(theirs, quoted, q);
    if (joined)
        return [[joined, 1, 0]];
    if (!slip)
        return [];
    const steps = [];
    if (isMisspelling(ours, theirs) || (isSmall(ours) && isSmall(theirs)))
        steps.push([1, 1, 1]);
    // At either end, an added word may stand where the book has a name or a negation.
    if (q > 0 && q < quoted.length - 1 && isSmall(ours))
        steps.push([1, 0, 1]);
    if (q > 0 && isDispensable(theirs))
        steps.push([0, 1, 1]);
    return steps;
}
/** Reads the quotation against the book from one word on, trying fewer slips before more. */
function alignAt(quoted, words, from, most) {
    let open = [{ q: 0, w: from }];
    for (let slips = 0; open.length; slips++) {
        const slipped = new Map();
        for (const { q, w } of open) {
            if (q === quoted.length)
                return { from, to: w, slips };
            for (const [quotedStep, writtenStep, cost] of stepsFrom(quoted, q, words, w, slips < most)) {
                const next = { q: q + quotedStep, w: w + writtenStep };
                if (cost)
                    slipped.set(next.w * (quoted.length + 1) + next.q, next);
                else
                    open.push(next);
            }
        }
        open = [...slipped.values()];
    }
    return undefined;
}
/** Where the quotation may begin: at its first letters, or shortly before two of its opening words. */
function beginnings(quoted, words) {
    const [first = "", ...opening] = quoted.slice(0, ANCHORS).map((word) => word.key);
    const [second] = opening;
    const opens = (key, next = "") => key === first ? !second || second[0] === next[0] : key.startsWith(first) || first.startsWith(key);
    const places = new Set();
    words.forEach(({ key }, at) => {
        if (key[0] === first[0] && opens(key, words[at + 1]?.key))
            places.add(at);
        const anchor = opening.indexOf(key);
        if (anchor < 0 || opening[anchor + 1] !== words[at + 1]?.key)
            return;
        for (let from = Math.max(0, at - ANCHORS); from < at; from++)
            places.add(from);
    });
    return [...places].sort((a, b) => a - b);
}
/** Every place in `words` where the quotation could stand, in order. */
export function alignments(quoted, words) {
    const most = Math.min(MOST_SLIPS, Math.floor(quoted.length / WORDS_A_SLIP));
    return beginnings(quoted, words).flatMap((from) => alignAt(quoted, words, from, most) ?? []);
}
