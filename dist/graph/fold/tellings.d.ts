import { type Span } from "../../book/book.ts";
import type { Place } from "../../cast/cast.ts";
import type { EventSense } from "../lexicon/event-rule.ts";
import type { Finding } from "../scan/patterns.ts";
import { type Reading } from "./reading.ts";
import { type Kin, type Referent } from "./referents.ts";
/** One place where the text tells of an event, with its people known. */
export interface Telling extends Span {
    finding: Finding<EventSense>;
    label: string;
    a?: Referent;
    b?: Referent;
    place?: Place;
    spoken: boolean;
    /** From 0 to 1: how far this telling alone can be trusted. */
    sureness: number;
}
/** The same for every name of one person. */
export declare const keyOf: ({ person, called }: Referent) => string;
/** A telling that the fold works out, where the scan found no pattern. */
export declare function tellingOf(reading: Reading, { start, end }: Span, sense: EventSense, a: Referent, b?: Referent, place?: Place): Telling;
/** In a story told in the past, "he marries" is a habit or a plan. */
export declare function tellsFact(reading: Reading): (finding: Finding<unknown>) => boolean;
export declare function tellingsOf(reading: Reading, kin: Kin): Telling[];
