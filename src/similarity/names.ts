// The choices that operations offer. This file is light, so that the catalogue can load it.

export const ARCHITECTURES = ["gcn", "gat"] as const;
export type Architecture = (typeof ARCHITECTURES)[number];

/** Methods that give a story a vector. */
export const VECTOR_METHODS = ["embedding", ...ARCHITECTURES] as const;
export type VectorMethod = (typeof VECTOR_METHODS)[number];

/** Methods that score a pair of stories, and so can rank. */
export const SCORING_METHODS = ["blend", "semantic", "structural", ...VECTOR_METHODS] as const;
export type ScoringMethod = (typeof SCORING_METHODS)[number];

export const METHODS = ["judge", ...SCORING_METHODS] as const;
export type MethodName = (typeof METHODS)[number];

export const LEARNERS = ["weights", ...ARCHITECTURES] as const;
export type Learner = (typeof LEARNERS)[number];

export const OPTIMISERS = ["logistic", "projected"] as const;
export type Optimiser = (typeof OPTIMISERS)[number];

export const LOSSES = ["triplet", "infonce", "multi-similarity"] as const;
export type Loss = (typeof LOSSES)[number];
