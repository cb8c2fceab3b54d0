import type { Quote } from "../../book/quote.ts";
import type { Contradiction, Finding } from "../types.ts";
export declare function conflict(quote: Quote, reasoning: string, contradiction?: Contradiction): Finding;
