import type { Quote } from "../book/quote.ts";
import type { Watch } from "../jobs/progress.ts";
import type { Estimate } from "../model/usage.ts";
import { type Work } from "./scene.ts";
import type { YamlFile } from "./yaml.ts";
export interface Inference {
    module_id: string;
    /** Such as `post_state.threat_level` or `expected_changes`. */
    filled: string[];
    /** The changes that were written into the contract, each with where it happens. */
    changes: {
        change: string;
        evidence: Quote;
    }[];
    /** Changes whose quotation is not in the module. */
    dropped: number;
}
/** Fills the blanks in reading order, showing the model nothing past the module in hand. */
export declare function infer({ model, scenes, book }: Work, yaml: YamlFile, { progress }: Watch): Promise<{
    inferred: Inference[];
    refused: string[];
}>;
/** Follows the replies that are paid for. */
export declare function estimateInference({ model, scenes, book }: Work): Estimate;
