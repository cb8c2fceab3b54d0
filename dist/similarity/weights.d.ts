declare const DEFAULT_INTRA: {
    thematic: {
        theme: number;
        abstraction: number;
    };
    character_semantic: {
        role: number;
        attribute: number;
        agency: number;
    };
    emotional_arc: {
        progression: number;
        state_distribution: number;
        change_pattern: number;
    };
    causal_structure: {
        type: number;
        strength: number;
        temporal_gap: number;
    };
    narrative_function: {
        beats: number;
        structure: number;
    };
    relationship_dynamics: {
        type: number;
        evolution: number;
        power: number;
    };
    event_semantic: {
        type: number;
        tone: number;
    };
};
export type Dimension = keyof typeof DEFAULT_INTRA;
export type ComponentOf<Name extends Dimension> = keyof (typeof DEFAULT_INTRA)[Name] & string;
/** The shape of a weights file. The dimensions' weights add up to 1, and so do those within each. */
export type Weights = Record<Dimension, number> & {
    intra: Record<Dimension, Record<string, number>>;
};
export declare const DEFAULT_WEIGHTS: Weights;
export declare const DIMENSIONS: Dimension[];
export declare const DIMENSION_TITLES: Record<Dimension, string>;
/** All 18, in a fixed order. */
export declare const COMPONENTS: {
    dimension: "causal_structure" | "character_semantic" | "emotional_arc" | "event_semantic" | "narrative_function" | "relationship_dynamics" | "thematic";
    component: string;
}[];
export declare function byDimension<T>(make: (dimension: Dimension) => T): Record<Dimension, T>;
/** Each component's share of the whole, in the order of `COMPONENTS`. */
export declare const sharesOf: (weights: Weights) => number[];
/** The reverse of `sharesOf`, for shares above 0 that add up to 1. */
export declare function weightsFrom(shares: readonly number[]): Weights;
/** Keys that are left out keep their defaults, and then each level is scaled to add up to 1. */
export declare function weightsIn(json: unknown): Weights;
export {};
