import type { Form, Mention } from "./forms.ts";
import { Person } from "./person.ts";
/** A change to what the rules found: from a reader, or from an identity that the text has revealed. */
export interface Amendment {
    action: "merge" | "split" | "exclude";
    names: readonly string[];
}
/** People by the spellings of their names, kept true while they are joined and parted. */
export declare class Roll {
    #private;
    constructor(people: readonly Person[], forms: Iterable<Form>);
    get people(): Person[];
    ownerOf(mention: Mention): Person | undefined;
    /** Each is followed by a mention, since an earlier pair may have absorbed them. */
    joinAll(pairs: readonly [Person, Person][]): void;
    apply({ action, names }: Amendment): void;
}
export declare function bySpelling(mentions: readonly Mention[]): Map<string, Mention[]>;
