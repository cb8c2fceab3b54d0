import { type Span } from "../../book/book.ts";
import type { CauseType, Level } from "../vocabulary.ts";
import { type Reading } from "./reading.ts";
import { type Referent } from "./referents.ts";
/** Words that the text itself gives as the cause or the effect of an event. */
export interface CausalMark {
    /** The clause at the other end of the link. */
    other: Span;
    /** True when that clause is the cause. */
    precedes: boolean;
    type: CauseType;
    strength: Level;
}
/** A mark in an event's own sentence, or at its opening and pointing to the sentence before. */
export declare function causalMarkAt(reading: Reading, event: Span): CausalMark | undefined;
/** Someone's deed and the reason that the text gives for it, whether or not the deed is a main event. */
interface Reason {
    deed: Span;
    because: Span;
    doer: Referent;
}
/** The reasons of the most important people. */
export declare function reasonsOf(reading: Reading): Reason[];
export {};
