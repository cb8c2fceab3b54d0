import type { Quote } from "../book/quote.ts";
import type { Watch } from "../jobs/progress.ts";
import type { Estimate } from "../model/usage.ts";
import type { Finding } from "./rules.ts";
import { type Work } from "./scene.ts";
export interface Verification {
    module_id: string;
    change: string;
    /** `unverified`: the model would not say, or its quotation is not in the module. */
    verdict: "shown" | "not_shown" | "unverified";
    /** Where it happens. Only a change that is shown has it. */
    evidence: Quote | null;
    /** The model's own words on why a change is not shown. */
    reason: string | null;
}
export declare function verify({ model, scenes, book }: Work, { progress }: Watch): Promise<Verification[]>;
export declare function estimateVerification({ model, scenes, book }: Work): Estimate;
/** A change with no verification belongs to a module that is empty, or that the manuscript does not have. */
export declare function findingsOn(change: string, verification?: Verification): Finding[];
