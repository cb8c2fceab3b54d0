export const CATEGORIES = ["event", "trait", "skill", "relationship", "belief", "physical", "constraint"];
export const CONTRADICTIONS = ["fact", "causal", "trait", "timeline"];
/** Why a passage that seemed to refute a claim does not. */
export const DISMISSALS = ["lying", "mistaken", "corrected", "compatible"];
export const DEPTHS = ["standard", "thorough"];
