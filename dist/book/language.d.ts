/** The ISO 639-1 code in a tag such as `en-GB` or `fra`. */
export declare function languageCode(tag?: string): string | undefined;
/** Tools stamp their own language on whatever they export, so the text is asked before the file's claim is believed. */
export declare function detectLanguage(text: string, declared?: string): Promise<string>;
