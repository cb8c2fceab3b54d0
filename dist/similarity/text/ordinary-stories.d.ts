/**
 * Invented plots of every common kind. What two stories share counts only so far as it exceeds what they share with
 * these, so that neither a synopsis's stock phrases nor sheer length makes a story close to everything.
 */
export declare const ORDINARY_STORIES: readonly string[];
