import type { Watch } from "../../jobs/progress.ts";
import { type Story } from "../story.ts";
/** An anchor and two candidates. */
export type Trio<T> = [anchor: T, a: T, b: T];
export interface Triplet {
    /** Its number in the file, from 1. */
    line: number;
    /** The line as it was written, with any further fields. */
    source: string;
    texts: Trio<string>;
    aIsCloser: boolean;
}
export declare function readTriplets(path: string): Promise<Triplet[]>;
export declare const storiesOf: ({ texts }: Triplet) => Trio<Story>;
/** Tells stories apart by their letters and digits alone, so that a copy with other spacing is still found. */
export declare const identitiesOf: ({ texts }: Triplet) => string[];
/** Works on a few triplets at once, with progress. A failure names its line, and no further work starts. */
export declare function mapTriplets<T>(triplets: readonly Triplet[], { signal, progress }: Watch, doing: string, work: (triplet: Triplet) => Promise<T>): Promise<T[]>;
