import type { Sources } from "../answers/sources.ts";
import { type Quote } from "../book/quote.ts";
import type { Case } from "./cases.ts";
import { type Hearing } from "./hearing.ts";
import type { Finding } from "./types.ts";
/** The chapters that could settle some claims, each once with all the claims that it may bear on. */
export declare function chaptersFor(sources: Sources, cases: readonly Case[]): {
    chapter: Quote;
    cases: Case[];
}[];
/** Judges undecided claims again, against whole chapters. `sure` is the confidence from which a claim is decided. */
export declare function readChapters(hearing: Hearing, cases: readonly Case[], first: readonly Finding[], sure: number): Promise<Finding[]>;
