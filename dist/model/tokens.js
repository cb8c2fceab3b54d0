const ASCII_PER_TOKEN = 4;
// Accented Latin, Greek, Cyrillic, Hebrew, Arabic, and the scripts of India and South-East Asia.
const LETTERS_PER_TOKEN = 2;
const FIRST_NON_ASCII = 0x80;
// From here on (typographic marks, Chinese, Japanese, Korean, emoji) a character is about one token.
const FIRST_DENSE = 0x2000;
/** A rough count that needs no tokenizer, since every model has its own. */
export function estimateTokens(text) {
    let tokens = 0;
    for (let index = 0; index < text.length; index++) {
        const code = text.charCodeAt(index);
        if (code < FIRST_NON_ASCII)
            tokens += 1 / ASCII_PER_TOKEN;
        else
            tokens += code < FIRST_DENSE ? 1 / LETTERS_PER_TOKEN : 1;
    }
    return Math.ceil(tokens);
}
