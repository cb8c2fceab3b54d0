import { renderQuote } from "../book/quote.js";
import { clip, count } from "../wording.js";
const MOST_CLAIMS_SHOWN = 25;
const QUOTES_SHOWN = 2;
const QUOTE_CHARACTERS = 300;
const KINDS = { fact: "fact", causal: "causal impossibility", trait: "trait", timeline: "timeline" };
const DISMISSED = {
    lying: "the speaker is lying",
    mistaken: "the speaker is mistaken",
    corrected: "the book corrects it later",
    compatible: "both can be true",
};
const ORDER = ["contradicted", "unverified", "supported", "not_addressed"];
/** Such as `Contradicted (timeline, confidence 0.9)`. */
export function findingLabel({ verdict, contradiction = "fact", confidence, dismissed }) {
    if (verdict === "contradicted")
        return `Contradicted (${KINDS[contradiction]}, confidence ${confidence})`;
    if (dismissed)
        return `Cleared on a second look (${DISMISSED[dismissed]})`;
    return { supported: "Supported", not_addressed: "Not addressed", unverified: "Not judged" }[verdict];
}
/** Such as `Inconsistent with Emma`. An audit of a part of a book says so. */
export function verdictLine({ verdict, title, horizon }) {
    const opening = {
        consistent: "Consistent with",
        inconsistent: "Inconsistent with",
        unverified: "Unverified against",
    };
    return `${opening[verdict]} ${title}${horizon.whole ? "" : `, up to ${horizon.label}; later pages were not checked`}`;
}
export function tally({ claims }) {
    const counts = ORDER.flatMap((verdict) => {
        const { length } = claims.filter((claim) => claim.verdict === verdict);
        return length ? `${length} ${verdict === "unverified" ? "not judged" : verdict.replace("_", " ")}` : [];
    });
    return `${count(claims.length, "claim")}: ${counts.join(", ")}.`;
}
/** What a reader must know about how the audit was made. */
export function caveats({ model, dropped, notice }) {
    const noModel = "With no model, only years, ages, counts, kinship, birthplace and plain negation are checked.";
    const lost = `Dropped ${count(dropped, "quotation")} of the model's that could not be found.`;
    return [model ? "" : noModel, dropped ? lost : "", notice ?? ""].filter(Boolean);
}
function renderClaim(claim, number, failures) {
    const quiet = claim.verdict === "not_addressed" && !claim.dismissed;
    const most = claim.verdict === "supported" ? 1 : claim.verdict === "unverified" ? QUOTES_SHOWN : Infinity;
    const quotes = claim.evidence.slice(0, most).map((quote) => renderQuote(quote.focus ?? quote, QUOTE_CHARACTERS));
    const failure = failures.has(claim.failure) ? undefined : claim.failure;
    failures.add(claim.failure);
    const details = quiet ? [] : [failure, claim.verdict === "supported" ? "" : claim.reasoning, ...quotes];
    return [`${number}. ${findingLabel(claim)}: ${clip(claim.text, 400)}`, ...details.filter(Boolean)].join("\n   ");
}
/** For a chat or a terminal: the verdict, then the claims, the worst first. */
export function renderAudit(audit) {
    const failures = new Set();
    const claims = audit.claims
        .toSorted((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict))
        .slice(0, MOST_CLAIMS_SHOWN)
        .map((claim) => renderClaim(claim, audit.claims.indexOf(claim) + 1, failures));
    const more = audit.claims.length - claims.length;
    return [
        `${verdictLine(audit)}.\n${audit.reason} ${tally(audit)}`,
        ...claims,
        ...(more ? [`${count(more, "more claim")} in the report.`] : []),
        ...caveats(audit),
    ];
}
/** One line for a spreadsheet's cell. */
export function rationaleOf(audit) {
    const claim = audit.claims[audit.decisive[0] ?? -1];
    const [quote] = claim?.verdict === "contradicted" ? claim.evidence : [];
    const why = quote
        ? [`Claim: ${claim?.text}`, `Book: ${renderQuote(quote, QUOTE_CHARACTERS)}.`, claim?.reasoning]
        : [claim?.failure];
    return clip([`${verdictLine(audit)}.`, audit.reason, ...why, tally(audit)].filter(Boolean).join(" "), 1_500);
}
