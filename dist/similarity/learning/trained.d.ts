import type { Analyser } from "../../graph/vocabulary.ts";
import type { Vault } from "../../vault/vault.ts";
import type { Architecture, Learner } from "../names.ts";
import { type Weights } from "../weights.ts";
import type { Design, Network } from "./parameters.ts";
/** Raise it when a network's features or layers change, so that an older one is refused and not misread. */
export declare const NETWORK_FORMAT = 1;
/** What something was learned from. */
export interface Training {
    analyser: Analyser;
    /** Hashes of the stories in the training and validation parts, so that no figure is given on them. */
    stories: string[];
}
export interface NetworkRecord {
    format: number;
    design: Design;
    parameters: Record<string, string>;
    training: Training;
}
export interface ChosenWeights {
    weights: Weights;
    fittedOn?: string[];
}
export declare const trainedFile: (learner: Learner) => string;
export declare function readNetwork(vault: Vault, architecture: Architecture): Network & {
    training: Training;
};
export declare function readWeights(path: string): Promise<ChosenWeights>;
export declare function learnedWeights(vault: Vault): Promise<ChosenWeights>;
