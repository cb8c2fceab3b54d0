import type { Sources } from "../answers/sources.ts";
import { NarrativeError } from "../errors.ts";
import type { Essay, Subject } from "./essay.ts";
/** One for each body paragraph of the shortest essay. */
export declare const LEAST_QUOTES = 3;
/** The wording is the same whether the theme comes later in the book or never. */
export declare function tooLittle({ book, horizon }: Pick<Sources, "book" | "horizon">, theme: string, found: number): NarrativeError;
/** What can be done with no model: the evidence, by book and chapter. */
export declare function evidenceAlone(subjects: readonly Subject[], sources: readonly Sources[], theme: string): Promise<Essay>;
