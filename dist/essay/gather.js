import { leadAround, overlap } from "../answers/evidence.js";
import { peopleIn } from "../answers/sources.js";
import { storySpan } from "../book/book.js";
import { isInStory } from "../common/in-story.js";
import { THEMES } from "../graph/lexicon/themes.js";
import { nodesOf } from "../graph/story-graph.js";
import { isStopWord } from "../search/languages.js";
import { tokensOf } from "../search/terms.js";
const HITS_A_PHRASING = 40;
const LEAST_SCORE = 0.3;
const WEIGHTS = { own: 1, suggested: 0.8, kindred: 0.4 };
/** Reciprocal rank fusion: the higher, the more it counts that several phrasings agree. */
const RANK_OFFSET = 20;
const STRETCHES = 4;
/** What a passage keeps of its score for each better one in the same stretch of the book. */
const CROWDING = 0.8;
/** Words that frame an essay question and are no part of its subject. */
const FRAMING = /\b(?:(?:themes?|role|motifs?|idea|importance|significance|treatment|portrayal|nature) of|in the (?:novel|book|story|play))\b/gi;
const JOINTS = /[,;/&]|\b(?:and|or|versus|vs)\b/i;
const bestFirst = (a, b) => b.score - a.score;
const tellingWords = (text, language) => tokensOf(text).filter((word) => !isStopWord(word, language));
/** The families of words that the lexicon has for a theme. A concrete one counts only by its name: music is not painting. */
function kindredWords(theme) {
    const asked = tellingWords(theme, "en");
    const isAsked = (word) => asked.includes(word);
    return THEMES.filter(({ label, abstraction, words }) => tokensOf(label).some(isAsked) || (abstraction !== "concrete" && words.some(isAsked))).map(({ words }) => words);
}
/** The theme whole, each of its parts, and its kindred words. */
function phrasingsOf({ book, cast }, theme) {
    const subject = theme.replace(FRAMING, " ");
    const parts = [subject, ...subject.split(JOINTS)].map((part) => part.trim());
    const own = [...new Set(parts)]
        .filter((text) => tellingWords(text, book.language).length)
        .map((text) => ({ text, aliases: peopleIn(cast, text).map(({ names }) => names.map(({ name }) => name)) }));
    const kindred = book.language === "en" ? kindredWords(subject) : [];
    return [
        ...own.map((query) => ({ ...query, weight: WEIGHTS.own })),
        ...kindred.map((words) => ({ text: words[0] ?? "", aliases: [words], weight: WEIGHTS.kindred })),
    ].map((phrasing) => ({ ...phrasing, leastScore: LEAST_SCORE }));
}
/** Where a model's analysis of the book has seen the theme. The built-in one knows only the words searched for already. */
function leadsInGraph(sources, theme) {
    if (sources.graph.analyser !== "model")
        return [];
    const asked = tellingWords(theme, sources.book.language);
    return nodesOf(sources.graph, "theme")
        .filter(({ label }) => tokensOf(label).some((word) => asked.includes(word)))
        .flatMap(({ evidence }) => evidence.map((quote) => leadAround(sources, quote)));
}
function fuse(lists) {
    const scored = [];
    for (const { leads, weight } of lists) {
        for (const [rank, lead] of leads.entries()) {
            const score = weight / (RANK_OFFSET + rank);
            const known = scored.find((other) => overlap(other.lead, lead.focus));
            if (known)
                known.score += score;
            else
                scored.push({ lead, score });
        }
    }
    return scored.sort(bestFirst);
}
/** Favours the stretches that have given least so far, so that no one scene fills the essay. */
function spread(scored, start, end) {
    const stretchOf = ({ lead }) => Math.floor((STRETCHES * (lead.focus.start - start)) / (end - start));
    return [...Map.groupBy(scored, stretchOf).values()]
        .flatMap((same) => same.map(({ lead, score }, better) => ({ lead, score: score * CROWDING ** better })))
        .sort(bestFirst)
        .map(({ lead }) => lead);
}
/** Passages on a theme from across the story so far, those to take first at the front. `suggested` are a model's queries. */
export async function gather(sources, theme, suggested = []) {
    const phrasings = [
        ...phrasingsOf(sources, theme),
        ...suggested.map((text) => ({ text, weight: WEIGHTS.suggested, leastScore: 0 })),
    ];
    const lists = [];
    for (const { text, aliases, weight, leastScore } of phrasings) {
        const hits = await sources.search({ text, aliases, limit: HITS_A_PHRASING });
        lists.push({ leads: hits.filter(({ score }) => score >= leastScore), weight });
    }
    const { start, end } = storySpan(sources.book);
    const leads = fuse([...lists, { leads: leadsInGraph(sources, theme), weight: WEIGHTS.own }]);
    const inStory = leads.filter(({ lead: { focus } }) => isInStory(sources.book, focus));
    return spread(inStory, start, Math.min(end, sources.horizon));
}
