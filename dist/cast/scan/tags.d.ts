import { type Span } from "../../book/book.ts";
import type { Tag } from "./observations.ts";
import type { Phrase } from "./phrases.ts";
import { type Token } from "./tokens.ts";
/** Reads the speech tags of one paragraph. */
export declare class TagReader {
    #private;
    constructor(text: string, tokens: readonly Token[], phrases: readonly Phrase[]);
    tagOf(quotation: Span): Tag | undefined;
    /** The "Ann said:" that ends the paragraph. */
    get leadIn(): Tag | undefined;
}
