import type { Quote } from "../../book/quote.ts";
import type { RelationshipStage } from "../story-graph.ts";
import type { RelationshipType, Warmth } from "../vocabulary.ts";
import { type StatedBond } from "./bonds.ts";
import type { Episode } from "./episodes.ts";
import type { Person } from "./people.ts";
import { type Reading } from "./reading.ts";
import { type Kin } from "./referents.ts";
/** Something that the text says of a pair: what they are to each other, or how they stand. */
export interface Turning {
    pair: [Person, Person];
    quote: Quote;
    bond?: {
        type: RelationshipType;
        label: string;
    };
    warmth?: Warmth;
}
export declare const ASSOCIATES: {
    readonly type: "associate";
    readonly label: "share scenes";
};
/** The turnings of each pair, in order, by `pairKey`. */
export declare function turningsOf(reading: Reading, bonds: readonly StatedBond[], episodes: readonly Episode[], kin: Kin): Map<string, Turning[]>;
/** A pair's stages, and the order in which the last bond names the two. */
export declare function stagesOf(turnings: readonly Turning[]): {
    stages: RelationshipStage[];
    pair?: [Person, Person];
};
