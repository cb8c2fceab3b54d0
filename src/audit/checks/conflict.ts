import type { Quote } from "../../book/quote.ts";
import type { Contradiction, Finding } from "../types.ts";

/** Not a measured chance: a fixed value, above the default threshold, that a stricter one can exclude. */
const CONFIDENCE = 0.9;

export function conflict(quote: Quote, reasoning: string, contradiction: Contradiction = "fact"): Finding {
  return { verdict: "contradicted", confidence: CONFIDENCE, contradiction, reasoning, evidence: [quote] };
}
