import { wilsonInterval } from "../../common/interval.js";
import { count, percent } from "../../wording.js";
const shareOf = (right, of) => ({ right, of, interval: wilsonInterval(right, of) });
const isRight = ({ verdict, label }) => verdict === label;
/** Nothing when no row has a label. */
export function scoreOf(results) {
    const rows = results.filter(({ label }) => label);
    if (!rows.length)
        return undefined;
    const { consistent: truths = [], inconsistent: lies = [] } = Object.groupBy(rows, ({ label }) => label ?? "consistent");
    const paired = rows.filter(({ pair }) => pair);
    const pairs = [...Map.groupBy(paired, ({ pair }) => pair).values()].filter((twins) => twins.length > 1);
    return {
        accuracy: shareOf(rows.filter(isRight).length, rows.length),
        majority: Math.max(truths.length, lies.length) / rows.length,
        unverified: rows.filter(({ verdict }) => verdict === "unverified").length,
        caught: shareOf(lies.filter(isRight).length, lies.length),
        falseAlarms: { count: truths.filter(({ verdict }) => verdict === "inconsistent").length, of: truths.length },
        ...(pairs.length > 0 && { pairs: shareOf(pairs.filter((twins) => twins.every(isRight)).length, pairs.length) }),
    };
}
const renderShare = ({ right, of, interval }) => `${right} of ${of}, ${percent(right / of, 1)} (95% interval ${interval.map((bound) => percent(bound, 1)).join(" to ")})`;
export function renderScore({ accuracy, majority, unverified, caught, falseAlarms, pairs }) {
    return [
        `Right: ${renderShare(accuracy)}. Always giving the commoner label: ${percent(majority, 1)}.`,
        pairs && `Pairs with both right: ${renderShare(pairs)}. Guessing: 25.0%.`,
        `Contradictions caught: ${caught.right} of ${caught.of}. False alarms: ${falseAlarms.count} of ${falseAlarms.of}.`,
        unverified && `${count(unverified, "row")} with no verdict counted as wrong.`,
    ]
        .filter(Boolean)
        .join("\n");
}
