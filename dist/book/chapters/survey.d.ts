import { type Block } from "../draft.ts";
import { type Label } from "./labels.ts";
/** A block, with its place in the book and what it would mean as a heading. */
export interface Spot extends Block {
    index: number;
    /** How much text comes before it. */
    offset: number;
    /** Its entry's title, else its text. */
    name: string;
    label?: Label;
    /** Its entry points straight at the prose, as where the heading is a picture. */
    headless: boolean;
}
export interface Survey {
    spots: Spot[];
    length: number;
    /** Where the one "Notes" heading near the end stands, else the length. Titles after it only repeat earlier ones. */
    notesFrom: number;
}
/** One way of reading a book's structure: the blocks that would head its chapters, and how well that fits. */
export interface Convention {
    heads: Spot[];
    score: number;
    /** The heads carry the book's own count. */
    numbered: boolean;
    /** The user chose the heads, so other headings of their size start no section. */
    chosen?: boolean;
}
/** How far each kind of heading is believed. A convention's score is this times its fit, which is at most 1. */
export declare const TRUST: {
    chapter: number;
    sceneOfAct: number;
    markedNumberAndTitle: number;
    markedNumber: number;
    entry: number;
    markedTitle: number;
    numberAndTitle: number;
    number: number;
    title: number;
    scene: number;
    part: number;
    loneChapter: number;
};
export declare function surveyOf(blocks: Block[]): Survey;
/** The blocks under a head, up to the next one. */
export declare function spotsUnder(head: Spot, next: Spot | undefined, { spots }: Survey): Spot[];
/** How much text lies under each head, up to the next or to `end`. */
export declare function sizesUnder(heads: Spot[], end: number): number[];
export declare const medianSize: (heads: Spot[], end: number) => number;
/** Near 1 where the heads divide the whole book, and near 0 where they crowd into one corner of it. */
export declare function spread(heads: Spot[], { length }: Survey): number;
