import { runInNewContext } from "node:vm";
import { messageOf, NarrativeError, systemCodeOf } from "../../errors.js";
const PATIENCE_MS = 2000;
const LONGEST_LINE = 400;
function compile(pattern) {
    try {
        return new RegExp(pattern, /\\[pP]\{/.test(pattern) ? "u" : "");
    }
    catch (cause) {
        const reason = `The heading pattern is not a regular expression (${messageOf(cause).split(": ").at(-1)}).`;
        throw new NarrativeError("invalid_input", reason, "Give one such as ^Night \\d+.", { cause });
    }
}
/** A regular expression can take years over one line, and only a script's time limit can stop it. */
function matchInTime(expression, lines) {
    try {
        return runInNewContext("work()", { work: () => lines.map((line) => expression.test(line)) }, { timeout: PATIENCE_MS });
    }
    catch (cause) {
        if (systemCodeOf(cause) !== "ERR_SCRIPT_EXECUTION_TIMEOUT" && !/timed out/.test(String(cause)))
            throw cause;
        const remedy = "Simplify it: avoid a repeat inside a repeat, such as (a+)+.";
        throw new NarrativeError("invalid_input", "The heading pattern takes too long to match.", remedy, { cause });
    }
}
/** The short paragraphs whose first line fits the user's pattern, with or without a Markdown heading's `#` marks. */
export function headsMatching(pattern, { spots }, listed) {
    const short = spots.filter((spot) => spot.text.length <= LONGEST_LINE && !listed.has(spot));
    const lines = short.flatMap(({ text, level }) => {
        const [line = ""] = text.split("\n");
        return [line, level ? `${"#".repeat(level)} ${line}` : line];
    });
    const matches = matchInTime(compile(pattern), lines);
    const heads = short.filter((_spot, index) => matches[2 * index] || matches[2 * index + 1]);
    if (heads.length)
        return heads;
    throw new NarrativeError("invalid_input", "The heading pattern matches no line that stands alone.", "Check its spelling and capitals, or leave it out.");
}
