import type { Quote } from "../../book/quote.ts";
import { type Person } from "./people.ts";
import { type Reading } from "./reading.ts";
import { type Kin } from "./referents.ts";
export interface StatedBond {
    owner: Person;
    noun: string;
    other: Person;
    quote: Quote;
}
export declare const pairKey: (a: Person, b: Person) => string;
export declare const shareSurname: (a: Person, b: Person) => boolean;
export declare function statedBonds(reading: Reading): StatedBond[];
/** What `owner` is to `other` in return. */
export declare function inverseOf({ owner, noun }: Pick<StatedBond, "owner" | "noun">): string;
/** Only those of whom one has one at a time are looked up: "her sister" may be one the text has not named. */
export declare function kinOf(bonds: readonly StatedBond[]): Kin;
