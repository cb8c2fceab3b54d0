import { type Book, type Span } from "../../book/book.ts";
import { type Quote } from "../../book/quote.ts";
import type { Watch } from "../../jobs/progress.ts";
import type { Model } from "../../model/model.ts";
import type { Vault } from "../../vault/vault.ts";
import { type RecapPoint } from "./extract.ts";
export interface Recap {
    analyser: "built-in" | "model";
    /** In the book's order. */
    points: RecapPoint[];
    /** The last sentence before the horizon, in an unfinished book. */
    lastRead?: Quote;
    /** A model's points that were left out, since the text does not bear them out. */
    dropped: number;
    /** Why the model was not used after all. */
    notice?: string;
}
/** The story in `read`, told by the model where there is one that answers, and else in its own sentences. */
export declare function recapOf(run: Watch & {
    vault: Vault;
}, book: Book, read: Span, model?: Model): Promise<Recap>;
