import type { RelationshipType } from "../vocabulary.ts";
/** What `B` is to `A` in "A's father, B". */
interface Bond {
    type: RelationshipType;
    /** What `A` is to `B` in return: as a woman, as a man, and when that is not known. */
    inverse: readonly [female: string, male: string, unknown: string];
    /** True when `B` is the end that the relationship's type names, or the elder. */
    leads: boolean;
}
export declare const BONDS: ReadonlyMap<string, Bond>;
/** What people call their elders to their faces. */
export declare const FORMS_OF_ADDRESS: Readonly<Record<string, string>>;
export {};
