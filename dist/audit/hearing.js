import { citeFrom, namesWhatComesLater } from "../answers/citing.js";
import { firstWithin, leadAround } from "../answers/evidence.js";
import { NarrativeError } from "../errors.js";
import { halveList } from "../model/pieces.js";
import { singleSpaced } from "../wording.js";
const CLAIMS_A_CALL = 5;
const WORDS_LAID_OUT = 1_300;
const WORDS_AROUND_FOCUS = 55;
/** Calls of nearly equal size. Neighbours in a backstory share evidence, so they stay together. */
export function inCalls(items) {
    const calls = Math.ceil(items.length / CLAIMS_A_CALL);
    return [...Map.groupBy(items, (_, at) => Math.floor((at * calls) / items.length)).values()];
}
export const numbered = (texts) => texts.map((text, at) => ({ id: at + 1, text }));
/** For `accept`: a reply must speak to each numbered claim once. */
export function eachOnce(records, claims) {
    const numbers = Array.from({ length: claims }, (_, at) => at + 1);
    const amiss = numbers.filter((number) => records.filter(({ claim }) => claim === number).length !== 1);
    return amiss.length ? `Give exactly one entry for each claim. Missing or repeated: ${amiss.join(", ")}.` : undefined;
}
/** A lead cut down to its best sentence and that sentence's neighbours, so that more places fit. */
export const excerptOf = (sources, { focus }) => leadAround(sources, focus, WORDS_AROUND_FOCUS);
/** A claim that no one has judged, with its best evidence laid out. */
export function unjudged(sources, { leads }, failure) {
    const excerpts = leads.map((lead) => excerptOf(sources, lead));
    return {
        verdict: "unverified",
        evidence: firstWithin(sources, excerpts, WORDS_LAID_OUT),
        ...(failure && { failure }),
    };
}
/** Why a model gave nothing. A spent budget or a cancelled job is not the claim's failure, and ends the run. */
export function failureOf(error) {
    if (error instanceof NarrativeError && ["model_failed", "model_refused"].includes(error.code))
        return error.message;
    throw error;
}
/** A finding for each item. A call that is too long is divided, and one that fails costs only its own items. */
export async function findingsOf({ model }, items, steps) {
    const findings = [];
    try {
        for await (const { piece, reply } of model.askInPieces(items, { question: steps.question, divide: halveList })) {
            findings.push(...steps.read(piece, reply));
        }
        return findings;
    }
    catch (error) {
        const failure = failureOf(error);
        return [...findings, ...items.slice(findings.length).map((item) => steps.failed(item, failure))];
    }
}
/** Runs calls side by side, reporting each as it ends. Those under way are awaited even if one ends the run. */
export async function inParallel({ watch }, step, calls, work) {
    let done = 0;
    if (calls.length)
        watch.progress({ step, done, total: calls.length });
    const running = calls.map(async (call) => {
        const results = await work(call);
        watch.progress({ step, done: ++done, total: calls.length });
        return results;
    });
    await Promise.allSettled(running);
    return (await Promise.all(running)).flat();
}
/** The located quotations of a judgement, and its reasoning where that cannot give away later pages. */
export function groundsOf(hearing, passages, { quotes, reasoning }) {
    const { sources, subject } = hearing;
    const { quotes: evidence, dropped } = citeFrom(sources.book, passages, quotes);
    hearing.dropped += dropped;
    const safe = evidence.length && reasoning.trim() && !namesWhatComesLater(sources, reasoning, subject.backstory);
    return { evidence, ...(safe && { reasoning: singleSpaced(reasoning) }) };
}
