import { asNarrativeError, cancelled } from "../errors.js";
import { booksCheck } from "./books.js";
import { accessCheck, formatCheck, leftoversCheck } from "./folder.js";
import { indexCheck, sqliteCheck } from "./indexes.js";
import { embeddingsCheck, modelCheck } from "./model.js";
import { recordsCheck } from "./records.js";
import { schedulesCheck } from "./schedules.js";
import { toolsCheck } from "./tools.js";
const CHECKS = [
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
const matters = ({ severity }) => severity !== "info";
function findingOf({ id }, { severity, message, fixHint, repair }) {
    return { checkId: id, severity, message, fixHint, fixable: repair !== undefined };
}
/** Returns what is left, with the cause where a repair failed, and adds the rest to `fixed`. */
async function repairAll(check, problems, fixed) {
    const left = [];
    for (const problem of problems) {
        try {
            await problem.repair?.();
            if (problem.repair)
                fixed.push(findingOf(check, problem));
            else
                left.push(problem);
        }
        catch (error) {
            const { reason, remedy } = asNarrativeError(error);
            const severity = problem.severity === "info" ? "warning" : problem.severity;
            left.push({ severity, message: `${problem.message} The repair failed: ${reason}`, fixHint: remedy });
        }
    }
    return left;
}
async function carryOut(check, patient, fix, report) {
    const { id: checkId, needs = [] } = check;
    const obstacle = report.findings.find((found) => found.severity === "error" && needs.includes(found.checkId));
    if (obstacle)
        return { checkId, status: "skipped", reason: `${obstacle.checkId} failed` };
    try {
        const found = await check.run(patient);
        if ("skipped" in found)
            return { checkId, status: "skipped", reason: found.skipped };
        const problems = fix ? await repairAll(check, found, report.fixed) : found;
        report.findings.push(...problems.map((problem) => findingOf(check, problem)));
        return { checkId, status: problems.some(matters) ? "failed" : "passed" };
    }
    catch (error) {
        const { reason, remedy } = asNarrativeError(error);
        const message = `This check could not be completed. ${reason}`;
        report.findings.push(findingOf(check, { severity: "error", message, fixHint: remedy }));
        return { checkId, status: "incomplete" };
    }
}
/** Runs every check in turn. Without `fix` it changes nothing. */
export async function diagnose(patient, fix) {
    const report = { ok: false, vault: patient.vault.root, findings: [], fixed: [], checks: [] };
    for (const check of CHECKS) {
        report.checks.push(await carryOut(check, patient, fix, report));
        if (patient.signal.aborted)
            throw cancelled();
    }
    return { ...report, ok: !report.findings.some(matters) };
}
