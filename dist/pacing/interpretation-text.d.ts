import { type Quote } from "../book/quote.ts";
export declare function renderInterpretation({ text, quote }: {
    text: string;
    quote: Quote;
}): string;
