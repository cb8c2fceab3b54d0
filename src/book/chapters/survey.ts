import { type Block, quantile, SCENE_BREAK } from "../draft.ts";
import { type Label, parseLabel } from "./labels.ts";
import { endsInLeader } from "./shapes.ts";

/** A block, with its place in the book and what it would mean as a heading. */
export interface Spot extends Block {
  index: number;
  /** How much text comes before it. */
  offset: number;
  /** Its entry's title, else its text. */
  name: string;
  label?: Label;
}

export interface Survey {
  spots: Spot[];
  length: number;
}

/** One way of reading a book's structure: the blocks that would head its chapters, and how well that fits. */
export interface Convention {
  heads: Spot[];
  score: number;
  /** The heads carry the book's own count. */
  numbered: boolean;
}

/** How far each kind of heading is believed. A convention's score is this times its fit, which is at most 1. */
export const TRUST = {
  chapter: 4,
  sceneOfAct: 3.5,
  markedNumberAndTitle: 2.9,
  markedNumber: 2.8,
  entry: 2.6,
  markedTitle: 2.4,
  numberAndTitle: 2.1,
  number: 2,
  title: 1.9,
  // Parts are the chapters only where nothing divides them further.
  part: 1.1,
  loneChapter: 0.7,
};

export function surveyOf(blocks: Block[]): Survey {
  let length = 0;
  const spots = blocks.map((block, index): Spot => {
    const name = block.entry?.title || block.text;
    const label = parseLabel(name) ?? (name === block.text ? undefined : parseLabel(block.text));
    const offset = length;
    if (block.text !== SCENE_BREAK) length += block.text.length;
    return { ...block, index, offset, name, label, link: block.link || endsInLeader(block.text) };
  });
  return { spots, length };
}

/** How much text lies under each head, up to the next or to `end`. */
export function sizesUnder(heads: Spot[], end: number): number[] {
  return heads.map((head, index) => (heads[index + 1]?.offset ?? end) - head.offset - head.text.length);
}

export const medianSize = (heads: Spot[], end: number): number => quantile(sizesUnder(heads, end), 0.5);

/** Near 1 where the heads divide the whole book, and near 0 where they crowd into one corner of it. */
export function spread(heads: Spot[], { length }: Survey): number {
  const largest = sizesUnder(heads, length).reduce((a, b) => Math.max(a, b), heads[0]?.offset ?? length);
  return Math.min(1, (1 - largest / length) / (1 - 1 / Math.max(2, heads.length)));
}
