import { asNarrativeError, cancelled } from "../errors.ts";
import { booksCheck } from "./books.ts";
import type { Check, Patient, Problem, Severity } from "./check.ts";
import { accessCheck, formatCheck, leftoversCheck } from "./folder.ts";
import { indexCheck, sqliteCheck } from "./indexes.ts";
import { embeddingsCheck, modelCheck } from "./model.ts";
import { recordsCheck } from "./records.ts";
import { schedulesCheck } from "./schedules.ts";
import { toolsCheck } from "./tools.ts";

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

const CHECKS: readonly Check[] = [
  sqliteCheck,
  formatCheck,
  accessCheck,
  booksCheck,
  recordsCheck,
  leftoversCheck,
  indexCheck,
  modelCheck,
  embeddingsCheck,
  toolsCheck,
  schedulesCheck,
];

const matters = ({ severity }: { severity: Severity }): boolean => severity !== "info";

function findingOf({ id }: Check, { severity, message, fixHint, repair }: Problem): Finding {
  return { checkId: id, severity, message, fixHint, fixable: repair !== undefined };
}

/** Returns what is left, with the cause where a repair failed, and adds the rest to `fixed`. */
async function repairAll(check: Check, problems: Problem[], fixed: Finding[]): Promise<Problem[]> {
  const left: Problem[] = [];
  for (const problem of problems) {
    try {
      await problem.repair?.();
      if (problem.repair) fixed.push(findingOf(check, problem));
      else left.push(problem);
    } catch (error) {
      const { reason, remedy } = asNarrativeError(error);
      const severity = problem.severity === "info" ? "warning" : problem.severity;
      left.push({ severity, message: `${problem.message} The repair failed: ${reason}`, fixHint: remedy });
    }
  }
  return left;
}

async function carryOut(check: Check, patient: Patient, fix: boolean, report: Diagnosis): Promise<CheckOutcome> {
  const { id: checkId, needs = [] } = check;
  const obstacle = report.findings.find((found) => found.severity === "error" && needs.includes(found.checkId));
  if (obstacle) return { checkId, status: "skipped", reason: `${obstacle.checkId} failed` };
  try {
    const found = await check.run(patient);
    if ("skipped" in found) return { checkId, status: "skipped", reason: found.skipped };
    const problems = fix ? await repairAll(check, found, report.fixed) : found;
    report.findings.push(...problems.map((problem) => findingOf(check, problem)));
    return { checkId, status: problems.some(matters) ? "failed" : "passed" };
  } catch (error) {
    const { reason, remedy } = asNarrativeError(error);
    const message = `This check could not be completed. ${reason}`;
    report.findings.push(findingOf(check, { severity: "error", message, fixHint: remedy }));
    return { checkId, status: "incomplete" };
  }
}

/** Runs every check in turn. Without `fix` it changes nothing. */
export async function diagnose(patient: Patient, fix: boolean): Promise<Diagnosis> {
  const report: Diagnosis = { ok: false, vault: patient.vault.root, findings: [], fixed: [], checks: [] };
  for (const check of CHECKS) {
    report.checks.push(await carryOut(check, patient, fix, report));
    if (patient.signal.aborted) throw cancelled();
  }
  return { ...report, ok: !report.findings.some(matters) };
}
