import { sentencesIn, trimSpan } from "./segments.js";
import { countWords, wordPattern } from "./words.js";
const CUT_AT_CLAUSE_AFTER = 120;
export const LONGEST_SENTENCE = 180;
/** Text with no spaces at all still has to be cut somewhere, so a run this long counts as a word. */
const LONGEST_WORD = 40;
const CLAUSE_END = /[,;:.!?—，、；：]/;
function* wordEnds(text, within) {
    for (const { 0: word, index } of text.slice(within.start, within.end).matchAll(wordPattern())) {
        const start = within.start + index;
        for (let cut = start + LONGEST_WORD; cut < start + word.length; cut += LONGEST_WORD) {
            yield /[\uDC00-\uDFFF]/.test(text.charAt(cut)) ? cut - 1 : cut;
        }
        yield start + word.length;
    }
}
function* piecesOf(text, sentence) {
    if (sentence.end - sentence.start <= LONGEST_SENTENCE) {
        yield { ...sentence, words: countWords(text.slice(sentence.start, sentence.end)) };
        return;
    }
    let start = sentence.start;
    let words = 0;
    for (const end of wordEnds(text, sentence)) {
        words++;
        const atClause = words >= CUT_AT_CLAUSE_AFTER && CLAUSE_END.test(text.charAt(end - 1));
        if (end === sentence.end || atClause || words === LONGEST_SENTENCE) {
            yield { ...trimSpan(text, { start, end }), words };
            [start, words] = [end, 0];
        }
    }
}
/** The sentences of a span, with endless ones cut up. No cut depends on the text after it. */
export function boundedSentences(text, within) {
    return sentencesIn(text, within).flatMap((sentence) => [...piecesOf(text, sentence)]);
}
/** The whole book in passages of whole sentences, each closed as soon as it has `leastWords` or its chapter ends. */
export function passagesOf(book, leastWords) {
    return book.chapters.flatMap((chapter) => {
        const passages = [];
        for (const sentence of boundedSentences(book.text, chapter)) {
            const open = passages.at(-1);
            if (open && open.words < leastWords) {
                open.end = sentence.end;
                open.words += sentence.words;
            }
            else {
                passages.push(sentence);
            }
        }
        return passages;
    });
}
