import { type Word } from "./locate-words.ts";
/** Words `from` up to, but not including, `to`. */
export interface Alignment {
    from: number;
    to: number;
    slips: number;
}
/** Every place in `words` where the quotation could stand, in order. */
export declare function alignments(quoted: readonly Word[], words: readonly Word[]): Alignment[];
