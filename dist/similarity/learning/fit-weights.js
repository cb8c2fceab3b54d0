import { overallScore } from "../graphs/dimensions.js";
import { choiceBetween, creditFor } from "../measuring/accuracy.js";
import { sigmoid, sum } from "../numbers.js";
import { COMPONENTS, DEFAULT_WEIGHTS, sharesOf, weightsFrom } from "../weights.js";
/** A component must favour the closer story by this many standard errors. */
const LEAST_EVIDENCE = 1;
const HARD_CASE_WEIGHT = 2;
const STEPS = 300;
const STEP_SIZE = 0.2;
const RIDGE = 0.05;
/** How far the strongest component's logit rises, and a filtered one's falls. */
const LOGIT_STEP = 2;
const BLENDS = [0, 0.25, 0.5, 0.75, 1];
export const creditUnder = (weights, { near, far }) => creditFor(choiceBetween(overallScore(near, weights), overallScore(far, weights)), true);
/** One list for each component. Margins are scaled but not centred, since swapping the candidates only flips their sign. */
function standardMargins(contrasts) {
    return COMPONENTS.map(({ dimension, component }) => {
        const margins = contrasts.map(({ near, far }) => {
            const [won, lost] = [near[dimension][component], far[dimension][component]];
            return won && lost ? won.score - lost.score : 0;
        });
        const spread = Math.sqrt(sum(margins.map((margin) => margin ** 2)) / margins.length);
        return margins.map((margin) => margin / (spread || 1));
    });
}
/** The nearest point whose parts are 0 or more and add up to 1. */
function ontoSimplex(point) {
    const sorted = point.toSorted((a, b) => b - a);
    const shift = Math.max(...sorted.map((_, at) => (sum(sorted.slice(0, at + 1)) - 1) / (at + 1)));
    return point.map((part) => Math.max(0, part - shift));
}
/** Gradient descent on the logistic loss: with a ridge, or projected onto the simplex after each step. */
function coefficientsOf(columns, emphasis, optimiser) {
    const total = sum(emphasis);
    let coefficients = columns.map(() => 1 / columns.length);
    for (let step = 0; step < STEPS; step++) {
        const leadOn = (row) => sum(coefficients.map((size, at) => size * (columns[at]?.[row] ?? 0)));
        const pulls = emphasis.map((weight, row) => (weight * sigmoid(-leadOn(row))) / total);
        const moved = coefficients.map((size, at) => {
            const slope = sum(pulls.map((pull, row) => pull * (columns[at]?.[row] ?? 0)));
            return size + STEP_SIZE * (slope - (optimiser === "logistic" ? RIDGE * size : 0));
        });
        coefficients = optimiser === "projected" ? ontoSimplex(moved) : moved;
    }
    return coefficients;
}
export function fitWeights(train, validation, optimiser) {
    const columns = standardMargins(train);
    const telling = columns.filter((margins) => sum(margins) / Math.sqrt(margins.length) >= LEAST_EVIDENCE);
    const isFiltered = columns.map((margins) => margins.some(Boolean) && !telling.includes(margins));
    const emphasis = train.map((contrast) => (creditUnder(DEFAULT_WEIGHTS, contrast) < 1 ? HARD_CASE_WEIGHT : 1));
    const coefficients = coefficientsOf(telling, emphasis, optimiser);
    const strongest = Math.max(Number.EPSILON, ...coefficients.map(Math.abs));
    // A component with no data at all keeps its logit.
    const changes = columns.map((margins, at) => isFiltered[at] ? -1 : (coefficients[telling.indexOf(margins)] ?? 0) / strongest);
    const defaults = sharesOf(DEFAULT_WEIGHTS);
    const raised = defaults.map((share, at) => Math.exp(Math.log(share) + LOGIT_STEP * (changes[at] ?? 0)));
    const tried = BLENDS.map((blend) => {
        const weights = weightsFrom(defaults.map((share, at) => (1 - blend) * share + (blend * (raised[at] ?? 0)) / sum(raised)));
        return { blend, weights, correct: sum(validation.map((contrast) => creditUnder(weights, contrast))) };
    });
    // Of equals the first is kept, which is the nearest to the defaults.
    const { blend, weights } = tried.reduce((best, next) => (next.correct > best.correct ? next : best));
    const filtered = COMPONENTS.filter((_, at) => isFiltered[at]).map(({ dimension, component }) => `${dimension}.${component}`);
    return { weights, blend, filtered };
}
