import { rounded, sum, weightedMean } from "../numbers.js";
import { mapValues } from "../records.js";
import { byDimension, DIMENSIONS } from "../weights.js";
import { castLikeness } from "./characters.js";
import { nearnessOf, overlapOf } from "./tally.js";
import { traitsOf } from "./traits.js";
const found = (score) => (score === undefined ? undefined : { score });
function progressionOf(ours, theirs) {
    if (!ours.length || !theirs.length)
        return undefined;
    // Moods run from -1 to 1, so two can be 2 apart.
    return { score: 1 - sum(ours.map((mood, at) => Math.abs(mood - (theirs[at] ?? 0)))) / (2 * ours.length) };
}
export function findingsOf(ours, theirs) {
    const [a, b] = [traitsOf(ours), traitsOf(theirs)];
    const { role, attribute, agency } = castLikeness(a.figures, b.figures);
    return {
        thematic: { theme: nearnessOf(a.themes, b.themes), abstraction: overlapOf(a.abstractions, b.abstractions) },
        character_semantic: { role: found(role), attribute: found(attribute), agency: found(agency) },
        emotional_arc: {
            progression: progressionOf(a.moods, b.moods),
            state_distribution: overlapOf(a.emotions, b.emotions),
            change_pattern: overlapOf(a.turns, b.turns),
        },
        causal_structure: {
            type: overlapOf(a.causeTypes, b.causeTypes),
            strength: overlapOf(a.causeStrengths, b.causeStrengths),
            temporal_gap: overlapOf(a.causeGaps, b.causeGaps),
        },
        narrative_function: { beats: overlapOf(a.beats, b.beats), structure: overlapOf(a.stretches, b.stretches) },
        relationship_dynamics: {
            type: overlapOf(a.tieTypes, b.tieTypes),
            evolution: overlapOf(a.tieCourses, b.tieCourses),
            power: overlapOf(a.powers, b.powers),
        },
        event_semantic: { type: overlapOf(a.eventTypes, b.eventTypes), tone: overlapOf(a.tones, b.tones) },
    };
}
function dimensionScore(findings, { intra }, name) {
    return weightedMean(Object.entries(intra[name]).map(([component, weight]) => [findings[name][component]?.score, weight]));
}
export function overallScore(findings, weights) {
    return weightedMean(DIMENSIONS.map((name) => [dimensionScore(findings, weights, name), weights[name]]));
}
export const shownScore = (score) => (score === undefined ? null : rounded(score));
export function dimensionsOf(findings, weights) {
    return byDimension((name) => ({
        score: shownScore(dimensionScore(findings, weights, name)),
        weight: rounded(weights[name]),
        components: mapValues(weights.intra[name], (weight, component) => ({
            score: shownScore(findings[name][component]?.score),
            weight: rounded(weight),
        })),
        evidence: Object.entries(findings[name]).flatMap(([component, finding]) => finding?.shared ? { component, ...finding.shared } : []),
    }));
}
