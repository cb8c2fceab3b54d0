import { isDeepStrictEqual } from "node:util";
import { comparable } from "../vault/books.js";
import { clip, count } from "../wording.js";
import { isMatter, isSpecified, LEVELS, STATE_FIELDS, } from "./contract.js";
/** Levels no further apart than this are the same to a reader. It is just over 0.1, since 0.8 - 0.7 is too. */
const SAME_LEVEL = 0.1001;
const FLAT_MODULES = 4;
const COLLAPSE = { from: 0.5, to: 0.2, modules: 3 };
const bothSpecified = ({ pre_state, post_state }) => isSpecified(pre_state) && isSpecified(post_state);
/** The fields that both states give, and give differently. */
function differences(a, b) {
    return STATE_FIELDS.filter((field) => {
        const [one, other] = [a[field], b[field]];
        if (typeof one === "number" && typeof other === "number")
            return Math.abs(one - other) > SAME_LEVEL;
        return one !== null && other !== null && comparable(String(one)) !== comparable(String(other));
    });
}
function isFlat(run) {
    const given = LEVELS.map((level) => run.flatMap(({ post_state }) => post_state[level] ?? []));
    return (given.some((values) => values.length === run.length) &&
        given.every((values) => Math.max(...values) - Math.min(...values) <= SAME_LEVEL));
}
/** Reported once, at the module with which a stretch becomes too long. */
function flatArc(entry, at, entries) {
    const endsFlat = (end) => end >= FLAT_MODULES && isFlat(entries.slice(end - FLAT_MODULES, end));
    if (!endsFlat(at + 1) || endsFlat(at))
        return false;
    let end = at + 1;
    while (end < entries.length && endsFlat(end + 1))
        end++;
    const start = at + 1 - FLAT_MODULES;
    return `Threat and agency hardly move for ${count(end - start, "module")}, from ${entries[start]?.id} to ${(entries[end - 1] ?? entry).id}.`;
}
function brokenContinuity({ pre_state }, at, entries) {
    const previous = entries[at - 1];
    if (!previous)
        return undefined;
    const jumps = differences(previous.post_state, pre_state).map((field) => `${field} ${clip(`${previous.post_state[field]}`, 40)} → ${clip(`${pre_state[field]}`, 40)}`);
    return jumps.length ? `It does not start where ${previous.id} left the reader: ${jumps.join("; ")}.` : undefined;
}
function agencyCollapse(entry, at, entries) {
    const isLow = (other) => (other?.post_state.agency_level ?? 1) <= COLLAPSE.to;
    if (!isLow(entry) || isLow(entries[at - 1]))
        return false;
    const lately = entries.slice(Math.max(0, at - COLLAPSE.modules), at + 1);
    const peak = Math.max(...lately.flatMap((one) => [one.pre_state.agency_level ?? 0, one.post_state.agency_level ?? 0]));
    let end = at;
    while (isLow(entries[end]))
        end++;
    if (peak < COLLAPSE.from || end - at < COLLAPSE.modules)
        return false;
    return `Agency falls from ${peak} to ${entry.post_state.agency_level}, and stays down for ${count(end - at, "module")}.`;
}
function redundantModule(entry, at, entries) {
    if (!entry.changes.length || !isSpecified(entry.post_state))
        return undefined;
    const changes = entry.changes.map(comparable);
    const earlier = entries
        .slice(0, at)
        .filter(({ post_state }) => isSpecified(post_state) && !differences(post_state, entry.post_state).length)
        .find((other) => changes.every((change) => other.changes.some((made) => comparable(made) === change)));
    return earlier && `It declares only what ${earlier.id} has changed already, and leaves the reader in the same state.`;
}
/** In the order in which they are reported. The first three are Novel Testbed's. */
const RULES = {
    unspecified_state: {
        severity: "WARN",
        check: (entry) => !bothSpecified(entry) && "The reader's state before or after it is not given.",
    },
    missing_expected_change: {
        severity: "WARN",
        check: ({ changes }) => !changes.length && "It declares no expected change.",
    },
    no_change: {
        severity: "FAIL",
        check(entry) {
            if (!entry.changes.length)
                return false;
            if (!bothSpecified(entry))
                return "It declares a change, but has no two states to show it.";
            const same = isDeepStrictEqual(entry.pre_state, entry.post_state);
            return same && "It declares a change, but the reader's state is the same before and after.";
        },
    },
    flat_arc: { severity: "WARN", check: flatArc },
    broken_continuity: { severity: "WARN", check: brokenContinuity },
    agency_collapse: { severity: "WARN", check: agencyCollapse },
    redundant_module: { severity: "WARN", check: redundantModule },
};
export const RULE_NAMES = Object.keys(RULES);
function worstOf(findings) {
    return findings.some(({ severity }) => severity === "FAIL") ? "FAIL" : findings.length ? "WARN" : "PASS";
}
/** `further` gives the findings that need the manuscript. */
export function assess(entries, names, further) {
    const story = entries.filter((entry) => !isMatter(entry));
    const rules = Object.entries(RULES).filter(([name]) => names.includes(name));
    return entries.map((entry) => {
        const at = story.indexOf(entry);
        const findings = rules.flatMap(([rule, { severity, check }]) => {
            const message = at >= 0 && check(entry, at, story);
            return message ? { rule, severity, message } : [];
        });
        findings.push(...further(entry));
        return { module_id: entry.id, title: entry.title, chapter: entry.chapter, severity: worstOf(findings), findings };
    });
}
