import type { Span } from "../../book/book.ts";
/** The auxiliaries and adverbs that stand between a subject and its verb, with the spaces around them. */
export declare function verbGroupOf(before: string): string;
export declare const ownerOf: (before: string) => Span | undefined;
export interface Subject extends Span {
    /** The first of two: `Ann` in "Ann and Bob were married". */
    partner?: Span;
    /** True when it was carried over from an earlier verb of the sentence. */
    carried?: true;
}
/** The subject of the verb that comes next; `before` ends where the verb group begins. */
export declare function subjectOf(before: string): Subject | undefined;
/** Whether what comes next is told as fact: not denied, supposed, wished, habitual or asked. */
export declare function isAsserted(before: string, after: string): boolean;
/** Whether a noun such as "death" speaks of what has happened. A noun takes its fact for granted, even when denied. */
export declare function isTakenForGranted(before: string, after: string): boolean;
/** Whether words such as "I love you" are meant, and not quoted or supposed. */
export declare function isMeant(before: string): boolean;
