export const LEVELS = ["threat_level", "agency_level"] as const;
export const LABELS = ["genre", "power_balance", "emotional_tone", "dominant_fantasy_id"] as const;
export const STATE_FIELDS = [...LABELS, ...LEVELS] as const;
export const SIDES = ["pre_state", "post_state"] as const;

export type Level = (typeof LEVELS)[number];
export type StateField = (typeof STATE_FIELDS)[number];
export type Side = (typeof SIDES)[number];

/** Where a reader stands. The names are Novel Testbed's. */
export type ReaderState = Record<(typeof LABELS)[number], string | null> &
  Record<Level, number | null> & { notes: unknown };

export interface Anchors {
  start: string;
  end: string;
}

/** What a contract says of one module. */
export interface Entry extends Record<Side, ReaderState> {
  id: string;
  title: string;
  chapter: string;
  changes: string[];
  anchors: Anchors;
  /** A model has filled its blanks. */
  inferred: boolean;
}

export function blankState(): ReaderState {
  const labels = { genre: null, power_balance: null, emotional_tone: null, dominant_fantasy_id: null };
  return { ...labels, threat_level: null, agency_level: null, notes: {} };
}

export const isSpecified = (state: ReaderState): boolean => STATE_FIELDS.some((field) => state[field] !== null);

function declaresNothing({ pre_state, post_state, changes }: Entry): boolean {
  return !changes.length && !isSpecified(pre_state) && !isSpecified(post_state);
}

/** A title page or an index is kept so that no prose is lost, but owes the reader no change. */
export const isMatter = (entry: Entry): boolean =>
  /^(?:Front|Back) matter$/.test(entry.title) && declaresNothing(entry);
