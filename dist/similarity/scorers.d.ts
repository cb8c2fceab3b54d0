import type { Analyser } from "../graph/vocabulary.ts";
import { type Estimate } from "../model/usage.ts";
import { type ChosenWeights } from "./learning/trained.ts";
import type { MethodName, ScoringMethod, VectorMethod } from "./names.ts";
import { type Story } from "./story.ts";
import type { Workshop } from "./workshop.ts";
export interface Provenance {
    method: MethodName;
    analyser: Analyser | "mixed";
    notice?: string;
}
interface Source {
    /** Which analyser has read the stories so far. */
    analyser(): Analyser | "mixed";
    estimate(stories: readonly Story[]): Promise<Estimate>;
    /** Why the results so far may be worth less than usual. */
    notice?(): string | undefined;
    /** Hashes of the stories that it was fitted on. */
    fittedOn?: readonly string[];
}
export interface Scorer extends Source {
    /** From 0 to 1; undefined where it can tell nothing. */
    score(a: Story, b: Story): Promise<number | undefined>;
}
export interface Vectoriser extends Source {
    vector(story: Story): Promise<Float32Array | undefined>;
}
export declare function provenanceOf(method: MethodName, source: Source): Provenance;
export declare function vectoriserFor(workshop: Workshop, method: VectorMethod): Promise<Vectoriser>;
export declare function scorerFor(workshop: Workshop, method: ScoringMethod, chosen?: ChosenWeights): Promise<Scorer>;
export {};
