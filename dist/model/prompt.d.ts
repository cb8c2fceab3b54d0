/** Our own words, put into a prompt as they are. Never anything from a book, a user or a model. */
export interface Trusted {
    trusted: string;
}
/** One of several texts that a reply refers to by id. Each gets its own fence, so none can pose as another. */
export interface Item {
    id: string | number;
    text: string;
}
/** Strings and items are fenced as data; numbers and trusted words are not. */
export type PromptValues = Readonly<Record<string, string | readonly Item[] | number | Trusted>>;
export interface Prompt {
    name: string;
    system: string;
    user: string;
    /** What the tags around its data end in. Left out when it holds no data. */
    mark?: string;
}
export declare function trusted(words: string): Trusted;
/** A template has a `# System` part, a `# User` part or both; what comes before them is a note for its reader. */
export declare function fillTemplate(name: string, template: string, values: PromptValues): Prompt;
/** Fills prompts/NAME.md. Values go in once: a `{{placeholder}}` within a value stays text. */
export declare function renderPrompt(name: string, values?: PromptValues): Prompt;
