import { type ToolCall } from "./calls.ts";
import type { Objection } from "./decision.ts";
import type { GuardSettings } from "./settings.ts";
/** The operator's own rules. Making them checks every pattern. */
export declare class OperatorRules {
    #private;
    constructor(settings?: GuardSettings);
    objectionsTo(call: ToolCall): Objection[];
    /** The `timeoutSeconds` that an `exec` gets in place of its own, or of `usual` when it has none. To the host, 0 means for ever. */
    loweredTimeout({ tool, params }: ToolCall, usual?: number): number | undefined;
}
