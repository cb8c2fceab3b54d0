/** A rough count that needs no tokenizer, since every model has its own. */
export declare function estimateTokens(text: string): number;
