export type NumeralStyle = "arabic" | "roman" | "words" | "cjk";
interface Numeral {
    /** None for "the last", which is one more than whatever came before. */
    value?: number;
    style: NumeralStyle;
    /** How many characters of the text it takes. */
    length: number;
}
export declare const CJK_NUMERAL = "[\u3007\u25CB\u96F6\u4E00\u4E8C\u4E09\u56DB\u4E94\u516D\u4E03\u516B\u4E5D\u5341\u5EFF\u5345\u767E\u5343\u4E24\u5169]{1,8}";
/** The number that a text begins with, in any of the ways that books write one. */
export declare function leadingNumeral(text: string): Numeral | undefined;
export {};
