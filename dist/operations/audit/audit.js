import { existsSync } from "node:fs";
import { Type } from "@sinclair/typebox";
import { renderAudit } from "../../audit/wording.js";
import { NarrativeError } from "../../errors.js";
import { needsModel } from "../../model/settings.js";
import { emptyUsage, renderEstimate, renderUsage } from "../../model/usage.js";
import { clip } from "../../wording.js";
import { builtInField, modelUnless } from "../built-in.js";
import { bookField, horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
import { absolutePath, readablePath } from "../paths.js";
import { sourcesOf } from "../sources.js";
import { viewOf } from "../view.js";
import { auditBatch, auditScore } from "./batch.js";
import { auditFields, BEYOND_ESTIMATE, EXIT_CODES, methodOf } from "./fields.js";
const input = inputOf({
    book: bookField,
    backstory: Type.Optional(Type.String({ minLength: 1, description: "The backstory's text or, except in the library, the name of its file" })),
    path: Type.Optional(Type.String({ minLength: 1, description: "The backstory's file, in place of backstory" })),
    character: Type.Optional(Type.String({ minLength: 1, maxLength: 200, description: "Whose backstory it is, by any of their names" })),
    builtIn: builtInField,
    ...auditFields,
    ...horizonFields,
});
/** A program's text is never taken for a path, since it may be passing on what a stranger wrote. */
async function backstoryOf({ backstory, path }, { caller }) {
    const { checkedBackstory, looksLikeFileName, readBackstory } = await import("../../audit/backstory.js");
    if (path !== undefined && backstory === undefined)
        return readBackstory(readablePath(caller, path));
    if (path !== undefined || backstory === undefined) {
        const reason = path ? "Two backstories were given, as text and as a file." : 'audit needs "backstory".';
        throw new NarrativeError("invalid_input", reason, "Give one: its text or its file, as in --backstory notes.txt.");
    }
    const isFile = looksLikeFileName(backstory) || (caller.door === "cli" && existsSync(absolutePath(caller.folder, backstory)));
    if (!isFile)
        return checkedBackstory(backstory);
    const file = caller.door === "library" ? undefined : readablePath(caller, backstory.trim());
    if (file && existsSync(file))
        return readBackstory(file);
    throw new NarrativeError(file ? "not_found" : "invalid_input", `"${clip(backstory, 200)}" looks like a file's name, ${file ? "but there is no such file" : "not like a backstory"}.`, `${file ? "Check the path" : 'Give a file as "path"'}, or write the backstory as a sentence with a full stop.`);
}
const audit = defineOperation({
    name: "audit",
    description: "Check whether a character's backstory can be true, given a book. It splits the backstory into claims, sets each beside the passages that support or refute it, and answers consistent, inconsistent or unverified, as far as the reader has got.",
    input,
    positional: ["book"],
    examples: [
        "audit monte --backstory faria.txt --character Faria",
        'audit emma --backstory "Emma was an only child." --depth thorough',
    ],
    tool: true,
    commands: [{ name: "audit-backstory", description: "Check a character's backstory against a book" }],
    async job(given, context) {
        if (!(await modelUnless(context, given)))
            return undefined;
        await backstoryOf(given, context);
        const { book } = viewOf(context, given);
        return `Auditing a backstory against ${book.title}`;
    },
    async run(given, context) {
        // First, since in a chat a backstory typed with no flag would be reported as an unknown title.
        const backstory = await backstoryOf(given, context);
        const { book, horizon } = viewOf(context, given);
        const character = given.character?.trim() || undefined;
        const request = { backstory, character, ...methodOf(context, given) };
        const { auditBackstory, estimateAudit } = await import("../../audit/audit.js");
        const { auditFile, saveAudit } = await import("../../audit/report.js");
        const model = await modelUnless(context, given);
        const sources = await sourcesOf(context, book, horizon.position);
        if (given.estimate) {
            const estimate = await estimateAudit(sources, request, model, context);
            return { verdict: "unverified", claims: [], usage: emptyUsage(), estimate };
        }
        const done = await auditBackstory(sources, request, model, context);
        const report = saveAudit(context.vault, auditFile(book, horizon.position, request, model?.name), done);
        return { ...done, usage: model?.usage() ?? emptyUsage(), paths: { report } };
    },
    render(result, { builtIn }) {
        if (result.estimate)
            return `${renderEstimate(result.estimate)}${result.estimate.calls ? ` ${BEYOND_ESTIMATE}` : ""}`;
        const account = result.model ? renderUsage(result.usage) : !builtIn && needsModel("Clearing a backstory").message;
        const ending = [account, `Report: ${result.paths.report}`].filter(Boolean).join("\n");
        return [...renderAudit(result), ending].join("\n\n");
    },
    files: ({ paths }) => (paths ? [paths.report] : []),
    exitCode: ({ verdict, estimate }) => (estimate ? 0 : EXIT_CODES[verdict]),
});
export const auditOperations = [audit, auditBatch, auditScore];
