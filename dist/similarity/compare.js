import { dimensionsOf, findingsOf, overallScore, shownScore } from "./graphs/dimensions.js";
import { matchedCharacters, matchedEvents } from "./graphs/matches.js";
import { rounded, sum } from "./numbers.js";
import { COMPONENTS, sharesOf } from "./weights.js";
const sideOf = ({ name }, { analyser, notice }) => ({
    ...name,
    analyser,
    ...(notice && { notice }),
});
export async function compareStories(workshop, a, b, weights) {
    const [ours, theirs] = await Promise.all([workshop.graph(a), workshop.graph(b)]);
    const findings = findingsOf(ours, theirs);
    const shares = sharesOf(weights);
    return {
        a: sideOf(a, ours),
        b: sideOf(b, theirs),
        score: shownScore(overallScore(findings, weights)),
        coverage: rounded(sum(COMPONENTS.map(({ dimension, component }, at) => (findings[dimension][component] ? (shares[at] ?? 0) : 0)))),
        dimensions: dimensionsOf(findings, weights),
        characters: matchedCharacters(ours, theirs),
        events: matchedEvents(ours, theirs),
    };
}
