import type { Span } from "../book/book.ts";
import type { Horizon } from "../book/position.ts";
import type { Quote } from "../book/quote.ts";
import type { Thresholds } from "./settings.ts";
export declare const CATEGORIES: readonly ["event", "trait", "skill", "relationship", "belief", "physical", "constraint"];
export type Category = (typeof CATEGORIES)[number];
export declare const CONTRADICTIONS: readonly ["fact", "causal", "trait", "timeline"];
export type Contradiction = (typeof CONTRADICTIONS)[number];
/** Why a passage that seemed to refute a claim does not. */
export declare const DISMISSALS: readonly ["lying", "mistaken", "corrected", "compatible"];
export declare const DEPTHS: readonly ["standard", "thorough"];
export type Depth = (typeof DEPTHS)[number];
export interface Claim {
    /** Self-contained, with names in place of pronouns. */
    text: string;
    /** The words of the backstory that it comes from. */
    source: Span & {
        text: string;
    };
    category: Category;
    /** Not stated, but bound to be true if the backstory is. */
    implied: boolean;
}
/** A claim, with words to search for that a book might use in bearing it out or in refuting it. */
export interface OpenClaim extends Claim {
    searches: string[];
}
export interface Finding {
    /** `unverified` means that nothing could judge it; `not_addressed` that a model did, and the text is silent. */
    verdict: "supported" | "contradicted" | "not_addressed" | "unverified";
    /** What the verdict rests on. For an unverified claim, the best passages, each with its best words as `focus`. */
    evidence: (Quote & {
        focus?: Quote;
    })[];
    /** From 0 to 1. */
    confidence?: number;
    contradiction?: Contradiction;
    reasoning?: string;
    /** Set when a second look overturned a contradiction. */
    dismissed?: (typeof DISMISSALS)[number];
    /** Why the model's judgement is missing. */
    failure?: string;
}
export type JudgedClaim = Claim & Finding;
export interface Ruling {
    verdict: "consistent" | "inconsistent" | "unverified";
    rule: "one_contradiction" | "two_contradictions" | "no_contradiction" | "not_all_judged" | "no_model";
    /** The rule in words. */
    reason: string;
    /** The places in `claims` of those that decided it. */
    decisive: number[];
}
/** An audit as the vault keeps it. */
export interface Audit extends Ruling {
    book: string;
    title: string;
    horizon: Horizon;
    character: string | null;
    backstory: string;
    /** The model's name, or null with none. */
    model: string | null;
    depth: Depth;
    thresholds: Thresholds;
    claims: JudgedClaim[];
    /** Quotations of the model's that were not found where it had been shown. */
    dropped: number;
    notice?: string;
}
