import { fileStem } from "../common/file-stem.js";
import { sha256 } from "../common/hash.js";
import { bookFolder } from "../vault/books.js";
import { formatNote } from "../vault/front-matter.js";
import { escapeMarkdown, singleSpaced } from "../wording.js";
import { caveats, findingLabel, tally, verdictLine } from "./wording.js";
/** Where an audit is kept, without the extension. Whatever could change its verdict changes the name. */
export function auditFile(book, horizon, request, model) {
    const { backstory, character, depth, thresholds } = request;
    const key = JSON.stringify([book.fingerprint, horizon, backstory, character, depth, thresholds, model]);
    const name = fileStem(character ?? "") || "backstory";
    return `${bookFolder(book.id)}/audits/${name}-${sha256(key, 12)}`;
}
const line = (text) => escapeMarkdown(singleSpaced(text));
const quoted = (text) => escapeMarkdown(text).replace(/^/gm, "> ").replace(/ +$/gm, "");
function claimSection(claim, place) {
    const origin = `${claim.implied ? "Implied by" : "From"} the backstory (${claim.category}): “${line(claim.source.text)}”`;
    return [
        `### ${place + 1}. ${line(claim.text)}`,
        `**${findingLabel(claim)}.** ${line(claim.failure ?? claim.reasoning ?? "")}`.trim(),
        origin,
        ...claim.evidence.map(({ text, citation }) => `${quoted(text)}\n>\n> — ${line(citation)}`),
    ];
}
function reportOf(audit) {
    const { book, character, verdict, rule, model, depth, horizon, decisive } = audit;
    const deciding = decisive.length ? ` See claim ${decisive.map((place) => place + 1).join(", ")}.` : "";
    const parts = [
        `# Backstory audit${character ? `: ${line(character)}` : ""}`,
        `**${line(verdictLine(audit))}.** ${audit.reason}${deciding}`,
        tally(audit),
        ...caveats(audit).map(line),
        "## The backstory",
        quoted(audit.backstory),
        "## Claims",
        ...audit.claims.flatMap(claimSection),
    ];
    const data = { type: "audit", book, character, verdict, rule, model, depth, upto: horizon.position };
    return formatNote({ data, body: `\n${parts.join("\n\n")}\n` });
}
/** Writes the report and, beside it, the record. Returns the report's absolute path. */
export function saveAudit(vault, file, audit) {
    const report = vault.write(`${file}.md`, reportOf(audit));
    vault.writeJson(`${file}.json`, audit);
    return report;
}
