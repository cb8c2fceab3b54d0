import { fold } from "./words.js";
const UNSPACED = String.raw `\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー`;
const LETTER = String.raw `[[\p{L}\p{M}\u00ad]--[${UNSPACED}]]`;
const WORD = new RegExp(String.raw `[${UNSPACED}]\p{M}*|\p{N}+(?:[.,]\p{N}+)*|${LETTER}+(?:(?<=n)['’]t\b)?`, "giv");
const UNSPACED_WORD = new RegExp(`^[${UNSPACED}]`, "v");
const JOINED = new RegExp(String.raw `(?<=${LETTER})${LETTER}|(?<=\p{N})[.,]?\p{N}|(?<=\p{N}[.,])\p{N}|(?<=n)['’]t\b|(?<=n['’])t\b`, "ivy");
const CONTRACTED = { "can't": "cannot", "won't": "willnot", "shan't": "shallnot" };
function keyOf(written) {
    const folded = fold(written).replace(/\u00ad|,(?=\d{3}(?!\d))/g, "");
    return folded.endsWith("n't") ? (CONTRACTED[folded] ?? `${folded.slice(0, -3)}not`) : folded;
}
/** True when `position` lies inside a word or a number. */
export function splitsWord(text, position) {
    JOINED.lastIndex = position;
    return JOINED.test(text);
}
/** The whole words of a span. In Chinese and Japanese each character is one. */
export function wordsIn(text, within = { start: 0, end: text.length }) {
    const known = new Map();
    const words = [];
    for (const { 0: written, index } of text.slice(within.start, within.end).matchAll(WORD)) {
        let form = known.get(written);
        if (!form) {
            form = { key: keyOf(written), capital: /^\p{Lu}/u.test(written) };
            known.set(written, form);
        }
        const start = within.start + index;
        words.push({ key: form.key, capital: form.capital, start, end: start + written.length });
    }
    if (words[0]?.start === within.start && splitsWord(text, within.start))
        words.shift();
    if (words.at(-1)?.end === within.end && splitsWord(text, within.end))
        words.pop();
    return words;
}
const setOf = (words) => new Set(fold(words).trim().split(/\s+/));
const NEGATIONS = setOf(`no not never none nor neither nothing nobody nowhere without hardly scarcely barely seldom
  rarely nought naught unless ne n pas jamais rien aucun aucune sans ni non guère nul nicht nichts nie niemals
  niemand kein keine keinen keinem keiner keines ohne weder kaum не нет ни никогда никто ничто ничего нигде нельзя без
  不 没 沒 無 无 非 未 莫 別 别 勿 否 ぬ ず な ん`);
const NUMBERS = setOf(`zero one two three four five six seven eight nine ten eleven twelve twenty thirty forty fifty
  sixty seventy eighty ninety dozen score half quarter once twice thrice both first second third fourth fifth sixth
  seventh eighth ninth tenth eleventh twelfth deux trois quatre cinq sept huit neuf dix onze douze treize quatorze
  quinze seize vingt trente quarante cinquante soixante cent cents mille zwei drei vier fünf sechs sieben acht neun
  elf zwölf один одна два две двух три трёх пять шесть семь восемь девять десять сорок сто`);
const NUMBER_PART = /\p{N}|teen(?:th)?$|tieth$|hundred|thousand|illion|zehn|zig|dreissig|hundert|tausend|дцат|десят|четыр|тысяч|сот$/u;
// A pronoun stands for a name, so it is as little open to change.
const PRONOUNS = setOf(`i me my you your he him his she her we us our they them their himself herself
  je tu il elle nous vous ils elles ich du er sie wir ihr ihn ihm я ты он она мы вы они его её ему ей`);
const SMALL_WORDS = setOf(`a an the and but so that which this it its of to in into on upon at as by for with then
  very quite just is was are were has had have le la les l de des d et que qu der die das den dem und dass
  и а но же ли бы в во на то уж вот 的 了 着 著 地 得 之 也 は が を の も ね よ`);
const NEGATING = /^(?:un|in|im|il|ir|dis|non|a|не|бе[зс])|less/u;
export const isNegation = ({ key }) => NEGATIONS.has(key) || /^[a-z]{2,6}not$/.test(key);
const carriesFact = (word) => isNegation(word) || NUMBERS.has(word.key) || NUMBER_PART.test(word.key) || PRONOUNS.has(word.key);
/** A word that a quotation may add, or put for another such word. */
export const isSmall = ({ key }) => SMALL_WORDS.has(key);
/** A word that a quotation may leave out. Where there are no capitals, any character could be part of a name. */
export function isDispensable(word) {
    return isSmall(word) || !(word.capital || carriesFact(word) || UNSPACED_WORD.test(word.key));
}
/** True when one letter is added, dropped or changed, or two are swapped. */
function oneLetterApart(a, b) {
    let same = 0;
    while (same < a.length && a[same] === b[same])
        same++;
    const [x, y] = [a.slice(same), b.slice(same)];
    const swapped = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
    return swapped || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1);
}
const SHORTEST_MISSPELT = 5;
export function isMisspelling(a, b) {
    return (Math.max(a.key.length, b.key.length) >= SHORTEST_MISSPELT &&
        oneLetterApart(a.key, b.key) &&
        isDispensable(a) &&
        isDispensable(b) &&
        NEGATING.test(a.key) === NEGATING.test(b.key));
}
