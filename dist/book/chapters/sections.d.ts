import type { ChapterKind } from "../book.ts";
import type { Convention, Spot, Survey } from "./survey.ts";
/** A chapter, still in terms of blocks. */
export interface Section {
    title: string;
    kind: ChapterKind;
    /** The block that it starts at, and the first block after its heading. */
    from: number;
    textFrom: number;
    number?: number;
    part?: string;
}
/** The whole table for one convention. A part is no entry of its own: its heading opens its first chapter. */
export declare function sectionsAround(convention: Convention, survey: Survey, listed: Set<Spot>): Section[];
