import { Type } from "@sinclair/typebox";
import type { Statement } from "../../answers/answer.ts";
import type { Lead } from "../../answers/evidence.ts";
import type { Sources } from "../../answers/sources.ts";
import type { Horizon } from "../../book/position.ts";
import { renderQuote } from "../../book/quote.ts";
import { NarrativeError } from "../../errors.ts";
import type { Model } from "../../model/model.ts";
import { needsModel } from "../../model/settings.ts";
import { type Estimate, emptyUsage, renderEstimate, renderUsage, type Usage } from "../../model/usage.ts";
import { count } from "../../wording.ts";
import { bookField, horizonFields, inputOf } from "../fields.ts";
import { defineOperation } from "../operation.ts";
import { sourcesOf } from "../sources.ts";
import { spendingFields } from "../spending.ts";
import { titleUpTo, viewOf } from "../view.ts";

const PASSAGES_SHOWN = 4;
const QUOTE_CHARACTERS = 400;

export interface AskResult {
  book: string;
  title: string;
  horizon: Horizon;
  question: string;
  /** `untold`: the text so far does not tell. `passages`: there is no model, so nothing was answered. */
  status: "answered" | "untold" | "passages" | "estimate";
  /** The model's name, or null with none. */
  model: string | null;
  statements: Statement[];
  /** Statements that the text did not bear out. */
  dropped: number;
  /** With no model, the best passages, best first. */
  passages: Lead[];
  usage: Usage;
  estimate?: Estimate;
  notice?: string;
}

type Answer = Pick<AskResult, "status"> & Partial<AskResult>;

async function answer(sources: Sources, question: string, model?: Model, estimate = false): Promise<Answer> {
  const { checkedStatements, leadsForQuestion, passagesFor, questionFor } = await import("../../answers/answer.ts");
  if (!model && estimate) return { status: "estimate", estimate: emptyUsage() };
  if (!model) {
    return { status: "passages", passages: (await leadsForQuestion(sources, question)).slice(0, PASSAGES_SHOWN) };
  }
  const passages = await passagesFor(sources, question);
  const request = passages.length ? questionFor(sources, question, passages) : undefined;
  if (estimate) return { status: "estimate", estimate: model.estimate(request ? [request] : []) };
  if (!request) return { status: "untold" };
  const checked = checkedStatements(sources, { question, passages }, await model.ask(request));
  return { status: checked.statements.length ? "answered" : "untold", ...checked };
}

function renderPassages({ passages }: AskResult): string[] {
  const { reason, remedy } = needsModel("An answer");
  return [
    `${reason} ${passages.length ? "These are only the passages that match the question best." : "No passage matches the question."}`,
    ...passages.map(({ citation, text }, place) => `${place + 1}. (${citation})\n${text}`),
    remedy,
  ];
}

function renderAnswer({ statements, dropped, horizon, usage }: AskResult): string[] {
  const cited = statements.map(({ text, evidence }) =>
    [text, ...evidence.map((quote) => `  ${renderQuote(quote, QUOTE_CHARACTERS)}`)].join("\n"),
  );
  const untold = `The text ${horizon.whole ? "" : "so far "}does not tell, going by the passages that match the question best.`;
  const left = dropped ? `Left out ${count(dropped, "statement")} that the text did not bear out. ` : "";
  return [...(cited.length ? cited : [untold]), `${left}${renderUsage(usage)}`];
}

const ask = defineOperation({
  name: "ask",
  description:
    "Answer a question about a book, with a verified quotation for every statement. It uses nothing past the reader's place, and says so when the text so far does not tell.",
  input: inputOf({
    book: bookField,
    question: Type.String({
      minLength: 1,
      maxLength: 2_000,
      description: "One question of up to 2,000 characters, with names in place of pronouns",
    }),
    ...horizonFields,
    ...spendingFields,
  }),
  positional: ["book", "question"],
  examples: ['ask emma "Why does Harriet refuse Robert Martin?"', 'ask emma "Who sent the pianoforte?" --upto ch:26'],
  tool: true,
  async run(input, context): Promise<AskResult> {
    const question = input.question.trim();
    if (!/[\p{L}\p{N}]/u.test(question)) {
      throw new NarrativeError("invalid_input", "The question has no words.", "Ask something about the book.");
    }
    const { book, horizon } = viewOf(context, input);
    const model = await context.model();
    const sources = await sourcesOf(context, book, horizon.position);
    const found = await answer(sources, question, model, input.estimate);
    const [notice] = sources.notices;
    return {
      book: book.id,
      title: book.title,
      horizon,
      question,
      model: model?.name ?? null,
      statements: [],
      dropped: 0,
      passages: [],
      ...found,
      usage: model?.usage() ?? emptyUsage(),
      ...(notice && { notice }),
    };
  },
  render(result) {
    if (result.estimate) return renderEstimate(result.estimate);
    const body = result.status === "passages" ? renderPassages(result) : renderAnswer(result);
    return [titleUpTo(result.title, result.horizon), ...body, result.notice ?? []].flat().join("\n\n");
  },
});

export const answersOperations = [ask] as const;
