import pLimit from "p-limit";
import { readTextFile } from "../../common/text-file.js";
import { NarrativeError } from "../../errors.js";
import { count } from "../../wording.js";
import { hashOf, sampleStory } from "../story.js";
const TEXT_FIELDS = ["anchor_text", "text_a", "text_b"];
const SHAPE = "Each line is one JSON object with anchor_text, text_a, text_b and text_a_is_closer.";
const LINES_NAMED = 5;
const AT_ONCE = 8;
/** The triplet, or what is wrong with the line. */
function parseLine(source, line) {
    let row;
    try {
        row = JSON.parse(source);
    }
    catch {
        return "is not JSON";
    }
    if (typeof row !== "object" || row === null || Array.isArray(row))
        return "is not a JSON object";
    const texts = TEXT_FIELDS.map((field) => row[field]);
    const lacking = texts.findIndex((text) => typeof text !== "string" || !/\p{L}/u.test(text));
    if (lacking >= 0)
        return `has no story in "${TEXT_FIELDS[lacking]}"`;
    if (typeof row.text_a_is_closer !== "boolean")
        return 'needs true or false in "text_a_is_closer"';
    return { line, source, texts: texts, aIsCloser: row.text_a_is_closer };
}
export async function readTriplets(path) {
    const lines = (await readTextFile(path, "a JSONL file of triplets")).text.split(/\r\n?|\n/);
    const triplets = [];
    const faults = [];
    for (const [index, source] of lines.entries()) {
        if (!source.trim() || faults.length > LINES_NAMED)
            continue;
        const parsed = parseLine(source.trim(), index + 1);
        if (typeof parsed === "string")
            faults.push({ line: index + 1, fault: parsed });
        else
            triplets.push(parsed);
    }
    const named = faults.slice(0, LINES_NAMED).map(({ line, fault }) => `line ${line} ${fault}`);
    const more = faults.length > LINES_NAMED ? "; and there are more" : "";
    if (named.length)
        throw new NarrativeError("invalid_input", `In ${path}, ${named.join("; ")}${more}.`, SHAPE);
    if (!triplets.length)
        throw new NarrativeError("invalid_input", `${path} holds no triplets.`, SHAPE);
    return triplets;
}
export const storiesOf = ({ texts }) => texts.map(sampleStory);
/** Tells stories apart by their letters and digits alone, so that a copy with other spacing is still found. */
export const identitiesOf = ({ texts }) => texts.map((text) => hashOf(text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "")));
function onLine(line, error) {
    if (!(error instanceof NarrativeError) || ["cancelled", "budget_reached"].includes(error.code))
        return error;
    return new NarrativeError(error.code, `Line ${line}: ${error.reason}`, error.remedy, { cause: error });
}
/** Works on a few triplets at once, with progress. A failure names its line, and no further work starts. */
export async function mapTriplets(triplets, { signal, progress }, doing, work) {
    const limit = pLimit(AT_ONCE);
    const step = `${doing} ${count(triplets.length, "triplet")}`;
    let done = 0;
    return limit.map(triplets, async (triplet) => {
        try {
            signal.throwIfAborted();
            const result = await work(triplet);
            progress({ step, done: ++done, total: triplets.length });
            return result;
        }
        catch (error) {
            limit.clearQueue();
            throw onLine(triplet.line, error);
        }
    });
}
