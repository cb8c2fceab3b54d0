/** Nobody is asked about a call that something else forbids, and one question covers all that it needs. */
export function decide(objections, mode) {
    if (mode === "off" || !objections.length)
        return { verdict: "allow" };
    const firm = objections.find(({ question }) => !question);
    if (firm) {
        return { verdict: mode === "warn" ? "warn" : "block", rules: [firm.rule], reason: `${firm.reason} ${firm.remedy}` };
    }
    const rules = [...new Set(objections.map(({ rule }) => rule))];
    const reason = objections.map((objection) => objection.reason).join(" ");
    if (mode === "warn")
        return { verdict: "warn", rules, reason };
    return { verdict: "ask", rules, reason, question: objections.map(({ question }) => question).join(" ") };
}
