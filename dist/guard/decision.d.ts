import type { Approval } from "../jobs/caller.ts";
import type { Mode } from "./settings.ts";
export type Rule = Approval | "files" | "peeking" | "vault" | "owner" | "daily" | "tool" | "command" | "url" | "timeout" | "fault";
/** Why a call should not go ahead as it is. */
export interface Objection {
    rule: Rule;
    reason: string;
    /** What the model should do instead. */
    remedy: string;
    /** What to ask the owner, where their approval would lift it. */
    question?: string;
}
export type Decision = {
    verdict: "allow";
} | {
    verdict: "block" | "warn" | "ask";
    rules: Rule[];
    reason: string;
    question?: string;
};
/** Nobody is asked about a call that something else forbids, and one question covers all that it needs. */
export declare function decide(objections: readonly Objection[], mode: Mode): Decision;
