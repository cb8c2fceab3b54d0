/** "opening", "inner" and "closing" are story, though they stand outside the count of chapters. */
type Matter = "front" | "opening" | "inner" | "closing" | "back";
/** What a section is, where its title is one of the customary names. */
export declare function matterOf(title: string): Matter | undefined;
export declare const isContentsHeading: (text: string) => boolean;
export declare const isNotesHeading: (text: string) => boolean;
export declare const endsSentence: (text: string) => boolean;
/** As in a printed contents list: `The Wreck . . . . 31`. */
export declare const endsInLeader: (text: string) => boolean;
export declare const isCapitals: (text: string) => boolean;
/** A byline, a labelled field or a closing formula: set like a heading, and never a chapter's. */
export declare function isCredit(text: string): boolean;
/** Short, and written as a title and not as a sentence or a speech. */
export declare function isTitleLike(text: string): boolean;
export {};
