/** Not a measured chance: a fixed value, above the default threshold, that a stricter one can exclude. */
const CONFIDENCE = 0.9;
export function conflict(quote, reasoning, contradiction = "fact") {
    return { verdict: "contradicted", confidence: CONFIDENCE, contradiction, reasoning, evidence: [quote] };
}
