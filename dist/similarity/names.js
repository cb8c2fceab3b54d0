// The choices that operations offer. This file is light, so that the catalogue can load it.
export const ARCHITECTURES = ["gcn", "gat"];
/** Methods that give a story a vector. */
export const VECTOR_METHODS = ["embedding", ...ARCHITECTURES];
/** Methods that score a pair of stories, and so can rank. */
export const SCORING_METHODS = ["blend", "semantic", "structural", ...VECTOR_METHODS];
export const METHODS = ["judge", ...SCORING_METHODS];
export const LEARNERS = ["weights", ...ARCHITECTURES];
export const OPTIMISERS = ["logistic", "projected"];
export const LOSSES = ["triplet", "infonce", "multi-similarity"];
