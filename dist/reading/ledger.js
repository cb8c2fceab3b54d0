import { fold, wordPattern } from "../book/words.js";
const POINTS = { right: 1, partly: 0.5, wrong: 0, answered: 1 };
const MOST_IN_MIND = 12;
const SHORTEST_TELLING_WORD = 5;
/** The ledger as it stood after these steps. */
export function ledgerOf(steps) {
    const entries = new Map();
    for (const { chunk, guesses, settled } of steps) {
        for (const { id, ...settlement } of settled) {
            const entry = entries.get(id);
            if (entry)
                entry.settled = { ...settlement, chunk };
        }
        for (const guess of guesses)
            entries.set(guess.id, { ...guess, chunk, settled: null });
    }
    return [...entries.values()];
}
function meanOf(values) {
    return values.length ? Number((values.reduce((sum, value) => sum + value) / values.length).toFixed(3)) : null;
}
export function scoreOf(ledger) {
    const tally = (kind, outcome) => ledger.filter((entry) => entry.kind === kind && entry.settled?.outcome === outcome).length;
    const marks = ledger.flatMap(({ kind, confidence, settled }) => kind === "prediction" && settled ? { confidence, points: POINTS[settled.outcome] } : []);
    return {
        predictions: {
            right: tally("prediction", "right"),
            partly: tally("prediction", "partly"),
            wrong: tally("prediction", "wrong"),
            open: tally("prediction"),
        },
        questions: { answered: tally("question", "answered"), open: tally("question") },
        accuracy: meanOf(marks.map(({ points }) => points)),
        brier: meanOf(marks.map(({ confidence, points }) => (confidence - points) ** 2)),
    };
}
/** Up to `most` entries in their order: those whose outcome was least expected, and those that waited longest. */
export function mostTelling(ledger, most) {
    const longest = Math.max(1, ...ledger.map(({ chunk, settled }) => settled?.chunk ?? chunk));
    const interest = ({ kind, chunk, confidence, settled }) => {
        if (!settled)
            return confidence / 2;
        const surprise = kind === "prediction" ? Math.abs(confidence - POINTS[settled.outcome]) : 0;
        return surprise + (settled.chunk - chunk) / longest;
    };
    const chosen = new Set(ledger.toSorted((a, b) => interest(b) - interest(a)).slice(0, most));
    return ledger.filter((entry) => chosen.has(entry));
}
function tellingWords(text) {
    const words = (fold(text).match(wordPattern()) ?? []).map((word) => word.replace(/'s\b|\P{L}/gu, ""));
    return new Set(words.filter((word) => word.length >= SHORTEST_TELLING_WORD || /\P{ASCII}/u.test(word)));
}
/**
 * The open entries of one kind that the reader has in mind: the newest, and the older ones that this passage
 * most recalls. So their number is bounded, and an early guess can still be settled by a late page.
 */
export function inMind(ledger, kind, passage = "") {
    const open = ledger.filter((entry) => entry.kind === kind && !entry.settled);
    if (open.length <= MOST_IN_MIND)
        return open;
    const newest = open.slice(-MOST_IN_MIND / 3);
    const present = tellingWords(passage);
    const older = open.slice(0, -newest.length).map((entry) => ({ entry, words: tellingWords(entry.text) }));
    const rarity = (word) => 1 / older.filter(({ words }) => words.has(word)).length;
    const recalled = older
        .map(({ entry, words }) => ({
        entry,
        pull: [...words.intersection(present)].reduce((sum, word) => sum + rarity(word), entry.confidence),
    }))
        .sort((a, b) => b.pull - a.pull)
        .slice(0, MOST_IN_MIND - newest.length);
    return open.filter((entry) => newest.includes(entry) || recalled.some((other) => other.entry === entry));
}
