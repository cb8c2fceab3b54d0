const UNSPACED = String.raw `\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}`;
/** A word is a run of characters between spaces. Chinese and Japanese have no spaces, so each character is one. */
export function wordPattern() {
    return new RegExp(String.raw `[${UNSPACED}][\u3001-\u303f\uff01-\uff0f\uff1a-\uff1fー]*|[^\s${UNSPACED}]+`, "gu");
}
export function countWords(text) {
    const word = wordPattern();
    let words = 0;
    while (word.test(text))
        words++;
    return words;
}
const PLAIN_LETTERS = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", "’": "'", "‘": "'" };
/** Lower case with no accents and plain apostrophes, so that `Dantès` and `dantes` compare equal. */
export function fold(text) {
    return text
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]/g, "")
        .normalize("NFC")
        .toLowerCase()
        .replace(/[ßæœøłđ’‘]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}
