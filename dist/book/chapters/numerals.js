import { fold } from "../words.js";
/** Each row counts from one. Ordinals that differ from their cardinal are given as stems. */
const UNITS = [
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen",
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth",
    "un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize",
    "premier second trois quatr cinqu six sept huit neuv dix onz douz treiz quatorz quinz seiz",
    "eins zwei drei vier funf sechs sieben acht neun zehn elf zwolf dreizehn vierzehn funfzehn sechzehn siebzehn achtzehn neunzehn",
    "ers zwei drit vier funf sechs sieb ach",
    "ein",
    "uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis diecisiete dieciocho diecinueve",
    "primer segund tercer cuart quint sext septim octav noven decim undecim duodecim",
    "uno due tre quattro cinque sei sette otto nove dieci undici dodici",
    "prim second terz quart quint sest settim ottav non decim undicesim dodicesim",
    "перв втор трет четверт пят шест седьм восьм девят десят одиннадцат двенадцат тринадцат четырнадцат пятнадцат шестнадцат семнадцат восемнадцат девятнадцат",
];
/** Each row counts in tens from twenty. */
const TENS = [
    "twenty thirty forty fifty sixty seventy eighty ninety hundred",
    "twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth",
    "vingt trente quarante cinquante soixante",
    "vingt trent quarant cinquant soixant",
    "zwanzig dreissig vierzig funfzig sechzig siebzig achtzig neunzig hundert",
    "veinte treinta cuarenta cincuenta",
    "двадцат тридцат сорок пятидесят",
];
const WORD_VALUES = new Map([
    ...UNITS.flatMap((row) => row.split(" ").map((word, index) => [word, index + 1])),
    ...TENS.flatMap((row) => row.split(" ").map((word, index) => [word, 10 * index + 20])),
]);
const ENDINGS = /^(?:|th|e|ieme|s?te[rs]?|[oa]|ь|[аьи]я|[оь]е|[ыои]и|ов(?:ая|ои))$/;
const LAST = /^(?:last|dernier|derniere|letztes|ultimo|последняя)$/;
const ROMAN = /^(?=[ivxlcdm])m{0,3}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,4})$/;
const ROMAN_VALUES = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
const CJK_DIGITS = "〇一二三四五六七八九";
const CJK_UNITS = { 十: 10, 廿: 20, 卅: 30, 百: 100, 千: 1000 };
export const CJK_NUMERAL = "[〇○零一二三四五六七八九十廿卅百千两兩]{1,8}";
function romanValue(letters) {
    const values = [...letters].map((letter) => ROMAN_VALUES[letter] ?? 0);
    return values.reduce((total, value, index) => total + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}
/** Both with units (八十七) and digit by digit (一○○). */
function cjkValue(signs) {
    let [total, digits] = [0, 0];
    for (const sign of signs.replace(/[两兩]/g, "二")) {
        const unit = CJK_UNITS[sign];
        if (unit)
            [total, digits] = [total + (digits || 1) * unit, 0];
        else
            digits = digits * 10 + Math.max(0, CJK_DIGITS.indexOf(sign));
    }
    return total + digits;
}
function wordValue(word) {
    const [units, tens] = word.split("und");
    if (units && tens && !/^(?:h|seg)$/.test(units)) {
        const [small, large] = [wordValue(units), wordValue(tens)];
        return small && large && small + large;
    }
    for (let end = word.length; end > 1 && end >= word.length - 4; end--) {
        const value = WORD_VALUES.get(word.slice(0, end));
        if (value && ENDINGS.test(word.slice(end)))
            return value;
    }
    return undefined;
}
/** What the next word must be less than to belong to the same number. French counts on to 19 after 60 and 80. */
function roomAfter(word, value, total) {
    if (value === 100)
        return 100;
    if (/^(?:soixant|vingt)/.test(word) && total >= 60)
        return 20;
    return value >= 20 || word === "dix" ? 10 : 0;
}
/** As many words as make one number: in "Twenty-One Two Women" that is the first two. */
function spelledOut(text) {
    let [value, length, room] = [0, 0, Number.POSITIVE_INFINITY];
    for (const found of text.slice(0, 60).matchAll(/(?:^|[- ](?:(?:and|et|y)[- ])?)(\p{L}+)/giuy)) {
        const word = fold(found[1] ?? "");
        if (!length && LAST.test(word))
            return { style: "words", length: found[0].length };
        const next = wordValue(word);
        const multiplies = (next === 100 && value > 0 && value < 10) || (value === 4 && word.startsWith("vingt"));
        if (!next || (!multiplies && next >= room))
            break;
        value = multiplies ? value * next : value + next;
        room = roomAfter(word, next, value);
        length = found.index + found[0].length;
    }
    return length ? { value, style: "words", length } : undefined;
}
/** The number that a text begins with, in any of the ways that books write one. */
export function leadingNumeral(text) {
    const arabic = /^([\d０-９]{1,4})(?:st|nd|rd|th|er|e)?(?![\p{sc=Latin}\d]|[.,:]\d)/iu.exec(text);
    if (arabic)
        return { value: Number(arabic[1]?.normalize("NFKC")), style: "arabic", length: arabic[0].length };
    const cjk = new RegExp(`^${CJK_NUMERAL}`).exec(text)?.[0];
    if (cjk)
        return { value: cjkValue(cjk), style: "cjk", length: cjk.length };
    const letters = /^(?:[IVXLCDMⅠ-Ⅻ]{1,15}|[ivxlc]{1,15})(?![\p{L}'’])/u.exec(text)?.[0] ?? "";
    const roman = fold(letters);
    return ROMAN.test(roman) ? { value: romanValue(roman), style: "roman", length: letters.length } : spelledOut(text);
}
