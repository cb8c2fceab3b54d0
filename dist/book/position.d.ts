import { type BookText } from "./book.ts";
/** How far a reader has got: a position, `"ch:12"` (to the end of it), `"35%"`, `"bookmark"` or `"end"`. */
export type Upto = number | string;
/**
 * The position that `upto` names. With none given it is the bookmark on an unfinished book, else the end.
 * Everything that ends at or before the horizon may be shown.
 */
export declare function resolveHorizon(book: BookText, upto: Upto | undefined, bookmark?: number): number;
/** How much of the story lies before a position, in whole percent. It is 100 only at the very end. */
export declare function percentAt(book: Pick<BookText, "chapters">, position: number): number;
/** The horizon that a result was made under, so that its reader can see what was left out. */
export interface Horizon {
    position: number;
    /** Such as `the end of ch. 12 (20%)`. */
    label: string;
    /** True when the whole story is in view. */
    whole: boolean;
}
export declare function describeHorizon(book: BookText, position: number): Horizon;
