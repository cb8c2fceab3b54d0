import type { Analysis } from "./analysis.ts";
import type { Citation, Run } from "./essay.ts";
/** All that a draft may draw on. */
export interface Material {
    theme: string;
    analyses: readonly Analysis[];
    /** By id: `E1`, `E2`, … */
    evidence: ReadonlyMap<string, Citation>;
}
export interface Woven {
    runs: Run[];
    /** Why the paragraph cannot stand, in words for its writer. */
    faults: string[];
}
/** Turns a model's paragraph into runs, in which every quotation is the book's own words. */
export declare function weave(written: string, material: Material): Woven;
