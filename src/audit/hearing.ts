import type { Static, TSchema } from "@sinclair/typebox";
import { citeFrom, namesWhatComesLater } from "../answers/citing.ts";
import { firstWithin, type Lead, leadAround } from "../answers/evidence.ts";
import type { Sources } from "../answers/sources.ts";
import type { Quote } from "../book/quote.ts";
import { NarrativeError } from "../errors.ts";
import type { Watch } from "../jobs/progress.ts";
import type { Model } from "../model/model.ts";
import { halveList } from "../model/pieces.ts";
import type { Item } from "../model/prompt.ts";
import type { Question } from "../model/question.ts";
import { singleSpaced } from "../wording.ts";
import type { Case } from "./cases.ts";
import type { Subject } from "./plain-claims.ts";
import type { Finding } from "./types.ts";

/** One audit with a model, under way. */
export interface Hearing {
  sources: Sources;
  subject: Subject;
  model: Model;
  watch: Watch;
  /** Quotations that could not be located, so far. */
  dropped: number;
  notice?: string;
}

const CLAIMS_A_CALL = 5;
const WORDS_LAID_OUT = 1_300;
const WORDS_AROUND_FOCUS = 55;

/** Calls of nearly equal size. Neighbours in a backstory share evidence, so they stay together. */
export function inCalls<T>(items: readonly T[]): T[][] {
  const calls = Math.ceil(items.length / CLAIMS_A_CALL);
  return [...Map.groupBy(items, (_, at) => Math.floor((at * calls) / items.length)).values()];
}

export const numbered = (texts: readonly string[]): Item[] => texts.map((text, at) => ({ id: at + 1, text }));

/** For `accept`: a reply must speak to each numbered claim once. */
export function eachOnce(records: readonly { claim: number }[], claims: number): string | undefined {
  const numbers = Array.from({ length: claims }, (_, at) => at + 1);
  const amiss = numbers.filter((number) => records.filter(({ claim }) => claim === number).length !== 1);
  return amiss.length ? `Give exactly one entry for each claim. Missing or repeated: ${amiss.join(", ")}.` : undefined;
}

/** A lead cut down to its best sentence and that sentence's neighbours, so that more places fit. */
export const excerptOf = (sources: Sources, { focus }: Lead): Lead => leadAround(sources, focus, WORDS_AROUND_FOCUS);

/** A claim that no one has judged, with its best evidence laid out. */
export function unjudged(sources: Sources, { leads }: Case, failure?: string): Finding {
  const excerpts = leads.map((lead) => excerptOf(sources, lead));
  return {
    verdict: "unverified",
    evidence: firstWithin(sources, excerpts, WORDS_LAID_OUT),
    ...(failure && { failure }),
  };
}

/** Why a model gave nothing. A spent budget or a cancelled job is not the claim's failure, and ends the run. */
export function failureOf(error: unknown): string {
  if (error instanceof NarrativeError && ["model_failed", "model_refused"].includes(error.code)) return error.message;
  throw error;
}

/** A finding for each item. A call that is too long is divided, and one that fails costs only its own items. */
export async function findingsOf<T, Schema extends TSchema>(
  { model }: Hearing,
  items: T[],
  steps: {
    question(part: T[]): Question<Schema>;
    read(part: T[], reply: Static<Schema>): Finding[];
    failed(item: T, failure: string): Finding;
  },
): Promise<Finding[]> {
  const findings: Finding[] = [];
  try {
    for await (const { piece, reply } of model.askInPieces(items, { question: steps.question, divide: halveList })) {
      findings.push(...steps.read(piece, reply));
    }
    return findings;
  } catch (error) {
    const failure = failureOf(error);
    return [...findings, ...items.slice(findings.length).map((item) => steps.failed(item, failure))];
  }
}

/** Runs calls side by side, reporting each as it ends. Those under way are awaited even if one ends the run. */
export async function inParallel<T, R>(
  { watch }: Hearing,
  step: string,
  calls: readonly T[],
  work: (call: T) => Promise<R[]>,
): Promise<R[]> {
  let done = 0;
  if (calls.length) watch.progress({ step, done, total: calls.length });
  const running = calls.map(async (call) => {
    const results = await work(call);
    watch.progress({ step, done: ++done, total: calls.length });
    return results;
  });
  await Promise.allSettled(running);
  return (await Promise.all(running)).flat();
}

/** The located quotations of a judgement, and its reasoning where that cannot give away later pages. */
export function groundsOf(
  hearing: Hearing,
  passages: readonly Quote[],
  { quotes, reasoning }: { quotes: readonly string[]; reasoning: string },
): Pick<Finding, "evidence" | "reasoning"> {
  const { sources, subject } = hearing;
  const { quotes: evidence, dropped } = citeFrom(sources.book, passages, quotes);
  hearing.dropped += dropped;
  const safe = evidence.length && reasoning.trim() && !namesWhatComesLater(sources, reasoning, subject.backstory);
  return { evidence, ...(safe && { reasoning: singleSpaced(reasoning) }) };
}
