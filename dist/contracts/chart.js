import { bar } from "../wording.js";
import { LEVELS } from "./contract.js";
const MOST_ROWS = 24;
/** Every number has three signs, so that rows line up in a chat's proportional font too. */
function meanBar(values) {
    if (!values.length)
        return `${bar(0)} \u2012.\u2012`;
    const level = Math.min(1, Math.max(0, values.reduce((sum, value) => sum + value) / values.length));
    return `${bar(level)} ${(Math.round(level * 10) / 10).toFixed(1)}`;
}
function rowOf(points) {
    const bars = LEVELS.map((level) => meanBar(points.flatMap((point) => point[level] ?? [])));
    const ids = new Set([points[0]?.module_id, points.at(-1)?.module_id]);
    return [...bars, [...ids].join("–")].join("  ");
}
/** A row for each module, or in a long book for the mean of each run of them. Nothing when no level is given. */
export function chartOf(arc) {
    if (!arc.some((point) => LEVELS.some((level) => point[level] !== null)))
        return undefined;
    const size = Math.ceil(arc.length / MOST_ROWS);
    const runs = Map.groupBy(arc, (_, at) => Math.floor(at / size));
    const heading = `Threat (left) and agency (right), ${size > 1 ? `as means of ${size} modules` : "after each module"}:`;
    return [heading, ...[...runs.values()].map(rowOf)].join("\n");
}
