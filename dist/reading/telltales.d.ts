/** A few phrases from all through a text, by which it can be known again under another title or in another format. */
export declare function telltalesOf(text: string): string[];
/** Tells whether `text` holds the text that some telltales came from. */
export declare function recogniserOf(text: string): (telltales: readonly string[]) => boolean;
