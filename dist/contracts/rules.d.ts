import { type Entry } from "./contract.ts";
export type Severity = "PASS" | "WARN" | "FAIL";
export interface Finding {
    rule: string;
    severity: Exclude<Severity, "PASS">;
    message: string;
}
/** One item of Novel Testbed's report. */
export interface Assessment {
    module_id: string;
    title: string;
    chapter: string;
    severity: Severity;
    findings: Finding[];
}
/** Reported once, at the module with which a stretch becomes too long. */
declare function flatArc(entry: Entry, at: number, entries: readonly Entry[]): string | false;
declare function brokenContinuity({ pre_state }: Entry, at: number, entries: readonly Entry[]): string | undefined;
declare function agencyCollapse(entry: Entry, at: number, entries: readonly Entry[]): string | false;
declare function redundantModule(entry: Entry, at: number, entries: readonly Entry[]): string | undefined;
/** In the order in which they are reported. The first three are Novel Testbed's. */
declare const RULES: {
    unspecified_state: {
        severity: "WARN";
        check: (entry: Entry) => "The reader's state before or after it is not given." | false;
    };
    missing_expected_change: {
        severity: "WARN";
        check: ({ changes }: Entry) => "It declares no expected change." | false;
    };
    no_change: {
        severity: "FAIL";
        check(entry: Entry): "It declares a change, but has no two states to show it." | "It declares a change, but the reader's state is the same before and after." | false;
    };
    flat_arc: {
        severity: "WARN";
        check: typeof flatArc;
    };
    broken_continuity: {
        severity: "WARN";
        check: typeof brokenContinuity;
    };
    agency_collapse: {
        severity: "WARN";
        check: typeof agencyCollapse;
    };
    redundant_module: {
        severity: "WARN";
        check: typeof redundantModule;
    };
};
export type RuleName = keyof typeof RULES;
export declare const RULE_NAMES: RuleName[];
/** `further` gives the findings that need the manuscript. */
export declare function assess(entries: readonly Entry[], names: readonly string[], further: (entry: Entry) => Finding[]): Assessment[];
export {};
