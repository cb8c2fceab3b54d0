import type { Span } from "../../book/book.ts";
import { ABBREVIATIONS } from "../english/words.ts";

/** A word, without any `'s` or `'ll` after it. */
export interface Token extends Span {
  lower: string;
  capital: boolean;
  possessive: boolean;
  /** What stands between the word before and this one. After "Mr" or an initial, the full stop is left out. */
  gap: string;
  /** First in a sentence, a quotation or a line. */
  opening: boolean;
  quoted: boolean;
  sentence: number;
}

const WORD = /\p{L}[\p{L}\p{M}]{0,40}(?:['’-]\p{L}[\p{L}\p{M}]{0,40}){0,4}/gu;
const CLITIC = /['’](?:s|ll|d|ve|re|m)$/i;
const CAPITAL = /^(?:[dl]['’])?\p{Lu}/u;
const SENTENCE_BREAK = /[.!?…]/;
const FRESH_START = /[.!?…:\n“‘"«([—]|--|\s'/;

function gapAfter(previous: Token | undefined, written: string): string {
  if (written === " " || written === "\u00a0") return " ";
  if (!previous?.capital) return written;
  const shortened = ABBREVIATIONS.has(previous.lower) || (previous.lower.length === 1 && previous.lower !== "i");
  return shortened && /^\.\s?$/.test(written) ? " " : written;
}

/** The words of one paragraph. `quotations` are in order. */
export function tokensIn(text: string, quotations: readonly Span[]): Token[] {
  const tokens: Token[] = [];
  let previous: Token | undefined;
  let nextQuotation = 0;
  for (const { 0: written, index: start } of text.matchAll(WORD)) {
    while ((quotations[nextQuotation]?.end ?? Infinity) <= start) nextQuotation++;
    const quoted = (quotations[nextQuotation]?.start ?? Infinity) <= start;
    const clitic = CLITIC.exec(written)?.[0] ?? "";
    const end = start + written.length - clitic.length;
    const gap = gapAfter(previous, text.slice(previous?.end ?? 0, start));
    const sameSentence = previous?.quoted === quoted && (gap === " " || !SENTENCE_BREAK.test(gap));
    previous = {
      start,
      end,
      lower: text.slice(start, end).toLowerCase(),
      capital: CAPITAL.test(written),
      possessive: /s/i.test(clitic),
      gap,
      opening: !previous || (gap !== " " && FRESH_START.test(gap)),
      quoted,
      sentence: previous && sameSentence ? previous.sentence : start,
    };
    tokens.push(previous);
  }
  return tokens;
}

/** The word at `index` if nothing but a space parts it from the one before, else "". */
export function joinedWord(tokens: readonly Token[], index: number): string {
  const token = tokens[index];
  return token?.gap === " " ? token.lower : "";
}

/** The word that runs on into the one at `index`, else "". */
export function wordBefore(tokens: readonly Token[], index: number): string {
  return tokens[index]?.gap === " " ? (tokens[index - 1]?.lower ?? "") : "";
}
