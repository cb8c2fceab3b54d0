import type { Span } from "../../book/book.ts";
import type { Person } from "./people.ts";
import { type Reading } from "./reading.ts";
/** Two people together: named in one breath by the narrator, or one answering the other. */
export interface Moment extends Span {
    pair: [Person, Person];
    /** How well its words would show the two to a reader. */
    telling: number;
    /** Its words show only one of them: a speech that comes after the other's. */
    oneSided?: boolean;
}
/** The moments of each pair, in order, by `pairKey`. */
export declare function momentsOf(reading: Reading): Map<string, Moment[]>;
