import { overlap } from "../answers/evidence.js";
import { count } from "../wording.js";
/** A statement and what it implies, refuted by the same words, are one contradiction and not two. */
function sameContradiction(a, b) {
    return overlap(a.source, b.source) && a.evidence.some((one) => b.evidence.some((other) => overlap(one, other)));
}
export function rule(claims, { one, two }, withModel) {
    const placesOf = (some) => some.map((claim) => claims.indexOf(claim));
    const refuted = (least) => claims.filter(({ verdict, confidence = 0 }) => verdict === "contradicted" && confidence >= least);
    const sure = refuted(one);
    if (sure.length) {
        const reason = `A claim is contradicted at confidence ${one} or more.`;
        return { verdict: "inconsistent", rule: "one_contradiction", reason, decisive: placesOf(sure) };
    }
    const likely = refuted(two);
    if (likely.some((a) => likely.some((b) => a !== b && !sameContradiction(a, b)))) {
        const reason = `Two claims are contradicted at confidence ${two} or more.`;
        return { verdict: "inconsistent", rule: "two_contradictions", reason, decisive: placesOf(likely) };
    }
    if (!withModel) {
        const reason = "The narrow checks in code do not refute it, and only a model can clear it.";
        return { verdict: "unverified", rule: "no_model", reason, decisive: [] };
    }
    const open = claims.filter(({ verdict }) => verdict === "unverified");
    if (open.length || !claims.length) {
        const reason = `${open.length} of ${count(claims.length, "claim")} could not be judged.`;
        return { verdict: "unverified", rule: "not_all_judged", reason, decisive: placesOf(open) };
    }
    const reason = `No claim is contradicted at confidence ${one} or more, nor two at ${two} or more.`;
    return { verdict: "consistent", rule: "no_contradiction", reason, decisive: [] };
}
