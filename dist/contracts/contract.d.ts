export declare const LEVELS: readonly ["threat_level", "agency_level"];
export declare const LABELS: readonly ["genre", "power_balance", "emotional_tone", "dominant_fantasy_id"];
export declare const STATE_FIELDS: readonly ["genre", "power_balance", "emotional_tone", "dominant_fantasy_id", "threat_level", "agency_level"];
export declare const SIDES: readonly ["pre_state", "post_state"];
export type Level = (typeof LEVELS)[number];
export type StateField = (typeof STATE_FIELDS)[number];
export type Side = (typeof SIDES)[number];
/** Where a reader stands. The names are Novel Testbed's. */
export type ReaderState = Record<(typeof LABELS)[number], string | null> & Record<Level, number | null> & {
    notes: unknown;
};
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
export declare function blankState(): ReaderState;
export declare const isSpecified: (state: ReaderState) => boolean;
/** A title page or an index is kept so that no prose is lost, but owes the reader no change. */
export declare const isMatter: (entry: Entry) => boolean;
