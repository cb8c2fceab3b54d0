import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.js";
import { loadBook } from "../../vault/books.js";
import { overAllBooks } from "../../vault/library.js";
import { count, listOf } from "../../wording.js";
import { inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { indexOf, noteIndexOf } from "../search-index.js";
/** Of each check. The JSON has them all. */
const FINDINGS_SHOWN = 10;
async function updateIndexes(context) {
    const index = await indexOf(context);
    await overAllBooks(context.vault, async (records) => {
        for (const record of records)
            await index.update(loadBook(context.vault, record), context);
        return (await noteIndexOf(context)).sync(context);
    });
}
function describeCheck({ checkId, status, reason }, { findings, fixed }) {
    const own = (finding) => finding.checkId === checkId;
    const entries = [
        ...findings.filter(own).map(({ severity, message, fixHint }) => `  ${severity}: ${message}\n    ${fixHint}`),
        ...fixed.filter(own).map(({ message }) => `  fixed: ${message}`),
    ];
    const more = entries.length > FINDINGS_SHOWN ? [`  and ${entries.length - FINDINGS_SHOWN} more`] : [];
    return [`${checkId}: ${status}${reason ? ` (${reason})` : ""}`, ...entries.slice(0, FINDINGS_SHOWN), ...more];
}
function verdictOf({ ok, findings, fixed }) {
    const repaired = fixed.length ? `Repaired ${count(fixed.length, "thing")}. ` : "";
    if (ok)
        return `${repaired}All is well.`;
    const tallies = ["error", "warning"].flatMap((severity) => {
        const amount = findings.filter((finding) => finding.severity === severity).length;
        return amount ? count(amount, severity) : [];
    });
    const fixable = findings.filter((finding) => finding.fixable && finding.severity !== "info").length;
    return `${repaired}Found ${listOf(tallies)}.${fixable ? ` "doctor --fix" repairs ${fixable}.` : ""}`;
}
export const doctor = defineOperation({
    name: "doctor",
    description: "Check the vault, the index, SQLite, the model, the agent's tools and the schedules. It changes and spends nothing unless asked to. It exits with 0 when all is well, 1 on a warning or an error, and 2 when it could not complete its checks.",
    input: inputOf({
        fix: Type.Optional(Type.Boolean({ description: "Make the repairs that lose nothing and cost nothing" })),
        probe: Type.Optional(Type.Boolean({ description: "Make one small paid call each to the model and the embedding service" })),
    }),
    examples: ["doctor", "doctor --fix", "doctor --probe --json"],
    async run({ fix = false, probe = false }, context) {
        if (!context.caller.owner)
            throw new NarrativeError("forbidden", "Only the owner may run doctor.", "Ask them to.");
        const { diagnose } = await import("../../doctor/doctor.js");
        return diagnose({ ...context, probe, updateIndexes: () => updateIndexes(context) }, fix);
    },
    render: (result) => [
        `Vault: ${result.vault}`,
        "",
        ...result.checks.flatMap((check) => describeCheck(check, result)),
        "",
        verdictOf(result),
    ].join("\n"),
    exitCode: ({ ok, checks }) => (checks.some(({ status }) => status === "incomplete") ? 2 : Number(!ok)),
});
