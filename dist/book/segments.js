/** Narrows a span to leave out the white space at its edges. */
export function trimSpan(text, { start, end }) {
    let from = start;
    let to = end;
    while (from < to && /\s/.test(text.charAt(from)))
        from++;
    while (to > from && /\s/.test(text.charAt(to - 1)))
        to--;
    return { start: from, end: to };
}
function spansBetween(text, within, cuts) {
    const spans = [];
    let start = within.start;
    for (const end of [...cuts, within.end]) {
        const span = trimSpan(text, { start, end });
        if (span.end > span.start)
            spans.push(span);
        start = end;
    }
    return spans;
}
export function paragraphsIn(text, within = { start: 0, end: text.length }) {
    const breaks = text.slice(within.start, within.end).matchAll(/\n\n+/g);
    return spansBetween(text, within, breaks.map((found) => within.start + found.index));
}
const SENTENCE_END = /\n\n+|[。！？]+[」』”’）]*|(?<![.!?…])[.!?…]+[_*"'”’»)\]]*(?=\s+[_*"'“‘«„([¿¡—–-]{0,4} ?[\p{Lu}\p{Lo}\d])/gu;
const ABBREVIATION = /(?:^|[^\p{L}'’])(?:[A-HJ-ZА-Я]|Mr|Mrs|Ms|Dr|St|Ste|Mt|Messrs|Mme|Mlle|MM|Prof|Rev|Hon|Capt|Col|Gen|Lt|Lieut|Sgt|Hr|Fr|Sr|Jr|Vol|vs|viz|cf)$/u;
/** Sentences never cross a paragraph, and do not end at "Mr." or an initial. */
export function sentencesIn(text, within = { start: 0, end: text.length }) {
    const part = text.slice(within.start, within.end);
    const ends = part
        .matchAll(SENTENCE_END)
        .filter((found) => found[0] !== "." || !ABBREVIATION.test(part.slice(Math.max(0, found.index - 8), found.index)))
        .map((found) => within.start + found.index + found[0].length);
    return spansBetween(text, within, ends);
}
