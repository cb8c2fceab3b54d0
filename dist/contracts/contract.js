export const LEVELS = ["threat_level", "agency_level"];
export const LABELS = ["genre", "power_balance", "emotional_tone", "dominant_fantasy_id"];
export const STATE_FIELDS = [...LABELS, ...LEVELS];
export const SIDES = ["pre_state", "post_state"];
export function blankState() {
    const labels = { genre: null, power_balance: null, emotional_tone: null, dominant_fantasy_id: null };
    return { ...labels, threat_level: null, agency_level: null, notes: {} };
}
export const isSpecified = (state) => STATE_FIELDS.some((field) => state[field] !== null);
function declaresNothing({ pre_state, post_state, changes }) {
    return !changes.length && !isSpecified(pre_state) && !isSpecified(post_state);
}
/** A title page or an index is kept so that no prose is lost, but owes the reader no change. */
export const isMatter = (entry) => /^(?:Front|Back) matter$/.test(entry.title) && declaresNothing(entry);
