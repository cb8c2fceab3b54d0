import type { Patient, Severity } from "./check.ts";
export interface Finding {
    checkId: string;
    severity: Severity;
    message: string;
    fixHint: string;
    /** Whether `fix` can repair it. */
    fixable: boolean;
}
export interface CheckOutcome {
    checkId: string;
    /** "failed": it found a warning or an error. "incomplete": it could not itself be carried out. */
    status: "passed" | "failed" | "skipped" | "incomplete";
    /** Why it was skipped. */
    reason?: string;
}
export interface Diagnosis {
    /** True when there is no warning and no error. */
    ok: boolean;
    vault: string;
    /** What is wrong now, after any repairs. */
    findings: Finding[];
    /** What was wrong, and has been repaired. */
    fixed: Finding[];
    checks: CheckOutcome[];
}
/** Runs every check in turn. Without `fix` it changes nothing. */
export declare function diagnose(patient: Patient, fix: boolean): Promise<Diagnosis>;
