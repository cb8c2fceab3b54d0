import { renderQuote } from "../book/quote.js";
import { renderEstimate, renderUsage } from "../model/usage.js";
import { clip, count, listOf } from "../wording.js";
import { chartOf } from "./chart.js";
/** More modules in a row than this with the very same findings share a line. */
const MOST_ALIKE = 3;
/** In a longer book, modules that pass share a line too. */
const MOST_MODULES_LISTED = 40;
const MOST_WARNINGS = 8;
const QUOTE_CHARACTERS = 140;
const FINGERPRINT = {
    matches: "The manuscript matches the contract's fingerprint.",
    changed: 'The manuscript has changed since the contract was made: run "sync".',
    unchecked: "The manuscript was not checked: the contract has no fingerprint, or its source cannot be found.",
};
export const reportJson = (report) => JSON.stringify(report, null, 2);
const nameOf = ({ chapter, title }) => [clip(chapter, 40), clip(title, 40)].filter(Boolean).join(" › ");
function tableOf({ report, verified }) {
    const detailsOf = ({ module_id, findings }) => [
        ...findings.map(({ rule, message }) => `  ${rule}: ${message}`),
        ...verified.flatMap(({ module_id: id, change, evidence }) => id === module_id && evidence ? `  ✓ ${clip(change, 120)}: ${renderQuote(evidence, QUOTE_CHARACTERS)}` : []),
    ];
    const runs = [];
    for (const item of report) {
        const [details, last] = [detailsOf(item), runs.at(-1)];
        if (last?.details.join() === details.join())
            last.items.push(item);
        else
            runs.push({ items: [item], details });
    }
    const lines = runs.flatMap(({ items, details }) => {
        const [first, last] = [items[0], items.at(-1)];
        if (items.length > MOST_ALIKE && (details.length || report.length > MOST_MODULES_LISTED)) {
            return [
                `${first?.severity}  ${first?.module_id}–${last?.module_id}  ${count(items.length, "module")}`,
                ...details,
            ];
        }
        return items.flatMap((item) => [`${item.severity}  ${item.module_id}  ${nameOf(item)}`.trimEnd(), ...details]);
    });
    return lines.join("\n");
}
function assessedText(result) {
    const { report, fingerprint, arc, verified, usage, out } = result;
    const tally = ["PASS", "WARN", "FAIL"].map((worst) => `${report.filter(({ severity }) => severity === worst).length} ${worst}`);
    return [
        `${count(report.length, "module")}: ${tally.join(", ")}. ${FINGERPRINT[fingerprint]}`,
        chartOf(arc),
        tableOf(result),
        verified.length ? renderUsage(usage) : undefined,
        out && `Report: ${out}`,
    ];
}
function inferredText({ inferred, refused, arc, usage }) {
    const dropped = inferred.reduce((sum, one) => sum + one.dropped, 0);
    const changes = inferred.flatMap(({ changes }) => changes.map(({ change, evidence }) => `• ${change}: ${renderQuote(evidence, QUOTE_CHARACTERS)}`));
    const summary = [
        inferred.length
            ? `A model filled the blanks of ${count(inferred.length, "module")}, now marked inferred_by. What you had declared is kept.`
            : "No module was filled.",
        dropped && `Left out ${count(dropped, "change")} whose quotation is not in the text.`,
        refused.length && `The model would not read ${clip(listOf(refused), 200)}.`,
        renderUsage(usage),
    ];
    return [
        summary.filter(Boolean).join(" "),
        chartOf(arc),
        changes.length <= MOST_MODULES_LISTED ? changes.join("\n") : undefined,
    ];
}
function syncedText({ drift, modules }) {
    if (!drift.length)
        return [`Nothing drifted: the contract fits its ${count(modules, "module")}.`];
    const has = (kind) => drift.some(({ kinds }) => kinds.some((one) => one === kind));
    return [
        `The contract now fits the manuscript's ${count(modules, "module")}, and every declaration is kept. What drifted:`,
        drift.map((one) => `${one.module_id}  ${listOf(one.kinds)}  ${nameOf(one)}`).join("\n"),
        [
            has("added") && 'An added module is blank: fill it in, or run "infer".',
            has("edited") && "Check that what an edited module declares still holds.",
            has("removed") && "A removed module is kept under retired_modules.",
        ]
            .filter(Boolean)
            .join(" "),
    ];
}
function bodyOf(result) {
    const modules = count(result.modules, "module");
    if (result.action === "segment")
        return [`Divided into ${modules}.`];
    if (result.action === "parse")
        return [`Made a blank contract of ${modules}. Fill it in or run "infer", then "assess".`];
    if (result.action === "infer")
        return inferredText(result);
    return result.action === "sync" ? syncedText(result) : assessedText(result);
}
export function contractText(result) {
    if (result.action === "estimate")
        return renderEstimate(result.estimate);
    const { action, path, warnings, backup } = result;
    const more = warnings.length > MOST_WARNINGS ? [`And ${warnings.length - MOST_WARNINGS} more.`] : [];
    return [
        ...bodyOf(result),
        [...warnings.slice(0, MOST_WARNINGS), ...more].join("\n"),
        backup && `What was there before is kept as ${backup}`,
        `${action === "segment" ? "Markdown" : "Contract"}: ${path}`,
    ]
        .filter(Boolean)
        .join("\n\n");
}
