import { Type } from "@sinclair/typebox";
import { oneOf } from "../../common/one-of.js";
import { describeSummary, renderReport } from "../../reading/report.js";
import { horizonFields, inputOf } from "../fields.js";
import { defineOperation } from "../operation.js";
const input = inputOf({
    action: Type.Optional(oneOf(["list", "show", "stop", "resume"], "What to do. Default: list")),
    id: Type.Optional(Type.String({ minLength: 1, description: "A session's id, or its book. May be left out when only one fits" })),
    chunk: Type.Optional(Type.Integer({ minimum: 1, description: "Show the reflection on this chunk" })),
    ledger: Type.Optional(Type.Boolean({ description: "Show every prediction and question" })),
    ...horizonFields,
});
const line = (summary) => `${summary.session}\n  ${describeSummary(summary)}`;
function renderOne(summary, { skill }, { action }) {
    const { session, path, job } = summary;
    const heading = describeSummary(summary);
    if (action === "stop")
        return `${heading}\n${job ? "It is stopping" : "Stopped"}. To go on: /sequential-read resume ${session}`;
    if (!skill)
        return `${heading}\nThe synthesis will follow when the reading ends.`;
    const page = skill.withheld
        ? `It cannot be shown in part. For all of it, with spoilers: /sequential-read show ${session} --upto end`
        : (skill.page ?? "Nothing was written in it.");
    return `${heading}\nSession ${session}, in ${path}\n\n${page.trim()}`;
}
export const readings = defineOperation({
    name: "readings",
    description: "List the sessions in which a book was read in order, or show, stop or resume one. Showing gives the synthesis, one reflection or the ledger of predictions, as far as the reader's bookmark allows.",
    input,
    positional: ["action", "id"],
    examples: [
        "readings",
        "readings show emma-20260314",
        "readings show emma --chunk 3",
        "readings stop",
        "readings resume",
    ],
    tool: true,
    async run(given, context) {
        const actions = await import("./readings-actions.js");
        return actions[given.action ?? (given.id ? "show" : "list")](context, given);
    },
    render(result, given) {
        if (result.report)
            return renderReport(result.report, given);
        const [first] = result.sessions;
        if (!first)
            return "There are no reading sessions. Start one with /sequential-read and a book.";
        const isList = (given.action ?? "list") === "list" && !result.skill;
        return isList ? result.sessions.map(line).join("\n") : renderOne(first, result, given);
    },
});
