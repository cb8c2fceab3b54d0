import { engagementChart } from "./chart.ts";
import type { Entry, Score } from "./ledger.ts";
import type { SynthesisReply } from "./replies.ts";
import type { Step } from "./step.ts";
/** Part of a page, in plain text, which can be written as Markdown or for a chat. */
export interface Section {
    heading: string;
    paragraphs?: string[];
    items?: string[];
    /** Lines whose layout matters. */
    figure?: string[];
}
export declare function asMarkdown(sections: readonly Section[], level: "##" | "###"): string;
export declare function asText(sections: readonly Section[]): string;
/** `ledger` gives the words of the entries that this step settles. */
export declare function reflectionSections(step: Step, ledger: readonly Entry[]): Section[];
export declare function synthesisSections({ arc, predictions, craft, lingering, assessment, rating, }: SynthesisReply): Section[];
export declare function describeEntry({ id, kind, chunk, confidence, text, settled }: Entry): string;
export declare function describeScore({ predictions, questions, accuracy, brier }: Score): string;
export declare function ledgerSection(entries: readonly Entry[], score: Score, leftOut?: number): Section;
export declare function engagementSection(points: Parameters<typeof engagementChart>[0]): Section;
