import { type Form, type Mention } from "./forms.ts";
/** A `role` is someone called by a noun: "the stranger", "the Queen", "the White Rabbit". */
type Kind = "person" | "role" | "place" | "other";
/** "An Italian", "the Englishman": a kind of person, which many may be. */
export declare function isNationality({ words, mentions }: Form): boolean;
/** "Will you come?" and "Silver spoons" are not mentions of Will or Silver. */
export declare function isPlausible(mention: Mention): boolean;
export declare function sortByKind(forms: Iterable<Form>, short: boolean): Record<Exclude<Kind, "other">, Form[]>;
export {};
