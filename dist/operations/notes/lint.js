import { Type } from "@sinclair/typebox";
import { NarrativeError } from "../../errors.js";
import { count, listOf } from "../../wording.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { readerOf, titleUpTo, viewOf } from "../view.js";
const MOST_SHOWN = 60;
function renderFinding({ path, line, severity, message, rule }) {
    return `${path.split("/").slice(3).join("/")}${line ? `:${line}` : ""}\n  ${severity}: ${message} [${rule}]`;
}
export const lint = defineOperation({
    name: "lint",
    description: "Check a book's wiki. It reports schema violations and drift, dead and one-way links, orphans and quotations that no longer match, and keeps report pages of contradictions, open questions and low-confidence claims.",
    input: inputOf({
        book: bookField,
        strict: Type.Optional(Type.Boolean({ description: "Fail on warnings too" })),
        ...horizonFields,
    }),
    positional: ["book"],
    examples: ["lint emma", "lint emma --strict"],
    async run(input, context) {
        const { book, horizon } = viewOf(context, input);
        const { lint } = await import("../../wiki/lint/lint.js");
        const linted = await lint(context.vault, book, readerOf(context, input), horizon.position);
        if (!linted) {
            const remedy = 'Make one with "wiki", or name a later place with "upto", or its reader with "reader".';
            throw new NarrativeError("not_found", `This reader has no wiki of ${titleUpTo(book.title, horizon)}.`, remedy);
        }
        return {
            book: book.id,
            title: book.title,
            ok: !linted.findings.length,
            ...linted,
            folder: context.vault.path(linted.folder),
        };
    },
    render({ title, notes, findings, reports, folder }) {
        const errors = findings.filter(({ severity }) => severity === "error").length;
        const verdict = findings.length
            ? `${count(errors, "error")} and ${count(findings.length - errors, "warning")}`
            : "nothing to mend";
        return [
            ...findings.slice(0, MOST_SHOWN).map(renderFinding),
            ...(findings.length > MOST_SHOWN ? [`And ${findings.length - MOST_SHOWN} more, which --json lists.`] : []),
            `${title}: ${count(notes, "note")} in ${folder}, ${verdict}.`,
            `In reports/: ${listOf(reports.map(({ title: name, entries }) => `${name} (${entries})`))}.`,
        ].join("\n");
    },
    exitCode: ({ findings }, { strict }) => Number(findings.some(({ severity }) => strict || severity === "error")),
});
