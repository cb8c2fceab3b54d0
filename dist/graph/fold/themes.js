import { THEMES } from "../lexicon/themes.js";
import { evidenceOf } from "../story-graph.js";
import { countByChapter, quoteAround, shareAt, spanAt, wordsAt } from "./reading.js";
const THEME_OF = new Map(THEMES.flatMap((theme) => theme.words.map((word) => [word, theme])));
const MOST_THEMES = 8;
const CHARACTERS_PER_WORD = 5.6;
const STRETCHES = 8;
const SYNOPSIS_LENGTH = 1500;
function usesOf(reading) {
    return reading.ideas.flatMap((start) => {
        const word = /^\p{L}+/u.exec(reading.text.slice(start, start + 20))?.[0].toLowerCase();
        return word && !spanAt(reading.mentions, start)?.person ? { start, end: start + word.length, word } : [];
    });
}
/** How far the uses exceed those of an ordinary story of this length, if they are many-worded and recur. */
function scoreOf(reading, { usual }, uses) {
    const expected = (usual * reading.length) / CHARACTERS_PER_WORD / 100_000;
    const stretches = new Set(uses.map(({ start }) => Math.floor(STRETCHES * shareAt(reading, start)))).size;
    const variety = new Set(uses.map(({ word }) => word.slice(0, 4))).size;
    const least = Math.max(1.3 * expected, reading.length > SYNOPSIS_LENGTH ? 2 : 1);
    if (uses.length < least || (!reading.brief && (stretches < 3 || variety < 2)))
        return 0;
    return Math.sqrt(uses.length) * Math.log((uses.length + 1) / (expected + 1)) * Math.sqrt(stretches / STRETCHES);
}
/** A short sentence that dwells on the idea, best of all one that says something of it. */
function tellingOf(reading, uses, label) {
    const words = wordsAt(reading, spanAt(reading.sentences, uses[0]?.start ?? 0) ?? { start: 0, end: 0 });
    const distinct = new Set(uses.map(({ word }) => word));
    const isTopic = uses.some(({ end }) => /^ (?:is|are)\b/.test(reading.text.slice(end, end + 5)));
    const isNamed = [...distinct].some((word) => label.includes(word));
    return (Math.min(3, distinct.size) + Number(isTopic) + Number(isNamed) + (words.length >= 40 && words.length <= 170 ? 2 : 0));
}
function nodeOf(reading, { label, abstraction }, uses, strength) {
    const bySentence = [...Map.groupBy(uses, ({ start }) => spanAt(reading.sentences, start)).values()];
    const best = bySentence
        .map((group) => ({ group, telling: tellingOf(reading, group, label) }))
        .sort((a, b) => b.telling - a.telling);
    const quotes = best.slice(0, 3).flatMap(({ group: [use] }) => (use ? quoteAround(reading, use) : []));
    const evidence = evidenceOf(quotes);
    const words = [...Map.groupBy(uses, ({ word }) => word)].sort((a, b) => b[1].length - a[1].length);
    if (!evidence)
        return [];
    return [
        {
            id: `theme:${label.replaceAll(" ", "-")}`,
            kind: "theme",
            label,
            abstraction,
            strength,
            manifestations: words.slice(0, 5).map(([word]) => word),
            mentionsByChapter: countByChapter(reading, uses.map(({ start }) => start)),
            highlight: quotes[0],
            evidence,
        },
    ];
}
export function themesOf(reading) {
    const scored = [...Map.groupBy(usesOf(reading), ({ word }) => THEME_OF.get(word))]
        .flatMap(([theme, uses]) => (theme ? { theme, uses, score: scoreOf(reading, theme, uses) } : []))
        .filter(({ score }) => score > 0)
        .sort((a, b) => b.score - a.score);
    const top = scored[0]?.score ?? 1;
    return scored
        .slice(0, MOST_THEMES)
        .flatMap(({ theme, uses, score }) => nodeOf(reading, theme, uses, Math.round((100 * score) / top) / 100));
}
