import type { Quote } from "../../book/quote.ts";
import type { Model } from "../../model/model.ts";
import type { Question } from "../../model/question.ts";
import type { Choice } from "../measuring/accuracy.ts";
import type { Trio } from "../measuring/triplets.ts";
import type { Story } from "../story.ts";
import type { Workshop } from "../workshop.ts";
declare const ASPECTS: {
    theme: string;
    action: string;
    outcome: string;
};
type Aspect = keyof typeof ASPECTS;
type Side = "a" | "b";
export interface Vote {
    aspect: "whole" | Aspect;
    shownFirst: Side;
    choice: Choice;
}
export interface Judgement {
    choice: Choice;
    votes: Vote[];
    /** Only where both quotations were found. `reason` is left out too while a story is unfinished, since it could spoil. */
    grounds?: {
        reason?: string;
        anchor: Quote;
        closer: Quote;
    };
}
/** Asks in both orders, since models favour a place. If the answers differ, it asks about each aspect, again in both. */
export declare function judge(workshop: Workshop, model: Model, stories: Trio<Story>): Promise<Judgement>;
/** The aspects are foreseen only where the two orders are already known to disagree. */
export declare function judgeQuestions(workshop: Workshop, model: Model, stories: Trio<Story>): Promise<Question[]>;
export {};
