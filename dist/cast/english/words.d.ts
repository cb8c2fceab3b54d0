export declare const wordSet: (words: string) => ReadonlySet<string>;
/** Never part of a name, whatever their case. */
export declare const FUNCTION_WORDS: ReadonlySet<string>;
/** Capitalised, and spoken to or of like people, but no part of a cast unless they speak. */
export declare const NOT_PEOPLE: ReadonlySet<string>;
/** Months that are also names. */
export declare const MONTHS: ReadonlySet<string>;
/** Lower-case words inside a name. */
export declare const PARTICLES: ReadonlySet<string>;
/** Words whose full stop does not end a sentence. */
export declare const ABBREVIATIONS: ReadonlySet<string>;
export declare const SPEECH_VERBS: ReadonlySet<string>;
/** What people do, and towns and ships do not. */
export declare const PERSON_VERBS: ReadonlySet<string>;
/** Verbs that no ending gives away. */
export declare const COMMON_VERBS: ReadonlySet<string>;
export declare const MARRIAGE_WORDS: ReadonlySet<string>;
/** A name after one of these is a person's: "his sister Ann", "poor Tom". */
export declare const INTRODUCERS: ReadonlySet<string>;
export declare const PLACE_PREPOSITIONS: ReadonlySet<string>;
export declare const DIRECTIONS: ReadonlySet<string>;
/** "Went to", "far from": with a direction after them, these lead to a place. */
export declare const JOURNEYS: ReadonlySet<string>;
/** "Looked at", "faith in": the preposition after these does not lead to a place. */
export declare const REGARDS: ReadonlySet<string>;
export declare const PLACE_NOUNS: ReadonlySet<string>;
/** A name that ends in one of these is a firm's, a paper's or an event's. */
export declare const THING_NOUNS: ReadonlySet<string>;
export declare const HE_WORDS: ReadonlySet<string>;
export declare const SHE_WORDS: ReadonlySet<string>;
/** "The island of X" is a place even where X is also someone's name. */
export declare const TERRITORIES: ReadonlySet<string>;
export declare const OFFSPRING: ReadonlySet<string>;
export declare const PARENTS: ReadonlySet<string>;
