export declare const ARCHITECTURES: readonly ["gcn", "gat"];
export type Architecture = (typeof ARCHITECTURES)[number];
/** Methods that give a story a vector. */
export declare const VECTOR_METHODS: readonly ["embedding", "gcn", "gat"];
export type VectorMethod = (typeof VECTOR_METHODS)[number];
/** Methods that score a pair of stories, and so can rank. */
export declare const SCORING_METHODS: readonly ["blend", "semantic", "structural", "embedding", "gcn", "gat"];
export type ScoringMethod = (typeof SCORING_METHODS)[number];
export declare const METHODS: readonly ["judge", "blend", "semantic", "structural", "embedding", "gcn", "gat"];
export type MethodName = (typeof METHODS)[number];
export declare const LEARNERS: readonly ["weights", "gcn", "gat"];
export type Learner = (typeof LEARNERS)[number];
export declare const OPTIMISERS: readonly ["logistic", "projected"];
export type Optimiser = (typeof OPTIMISERS)[number];
export declare const LOSSES: readonly ["triplet", "infonce", "multi-similarity"];
export type Loss = (typeof LOSSES)[number];
