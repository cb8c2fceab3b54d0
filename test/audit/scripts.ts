import type { ModelRequest, Script } from "../support/model-script.ts";

type Answer = (claim: string, request: ModelRequest) => object;

export const claimOf = (source: string, more = {}) => ({
  source,
  text: source,
  category: "event",
  implied: false,
  support: "",
  refute: "",
  ...more,
});

export const SILENT = { verdict: "not_addressed", quotes: [], reasoning: "", confidence: 0.9 };
export const STANDS = { outcome: "stands", quotes: [], reasoning: "", confidence: 0.9 };

export const refuted = (quote: string, more = {}) => ({
  verdict: "contradicted",
  contradiction: "fact",
  quotes: [quote],
  reasoning: "The book says otherwise.",
  confidence: 0.9,
  ...more,
});

/** A scripted auditor: a claim a sentence, and each judged and reviewed as the test says. */
export function auditor(judge: Answer = () => SILENT, review: Answer = () => STANDS): Script {
  return (request) => {
    const each = (answer: Answer) =>
      request.items.claims!.map(({ id, text }) => ({ claim: +id, ...answer(text, request) }));
    if (request.purpose === "audit-judge") return { judgements: each(judge) };
    if (request.purpose === "audit-second-look") return { reviews: each(review) };
    return { claims: request.data.backstory!.split(/(?<=[a-z]\.)\s+/).map((sentence) => claimOf(sentence)) };
  };
}

/**
 * The costliest audit at standard depth: three searches a claim, and every claim contradicted, each in another
 * passage, so that all get a second look.
 */
export function costliestAuditor(): Script {
  const script = auditor((claim, { items }) => {
    const place = items.claims!.findIndex(({ text }) => text === claim) / items.claims!.length;
    const words = items.passages![Math.floor(place * items.passages!.length)]!.text.split(/(?<=\s)/);
    return refuted(words.slice(0, 30).join(""));
  });
  return async (request, index) => {
    const reply = (await script(request, index)) as { claims?: { text: string }[] };
    const searches = (text: string) => ({
      support: text.slice(0, text.length / 2),
      refute: text.slice(text.length / 2),
    });
    return reply.claims ? { claims: reply.claims.map((claim) => ({ ...claim, ...searches(claim.text) })) } : reply;
  };
}
