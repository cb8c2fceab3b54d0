const MARKS = /["“”'‘’«»]/g;
const CLOSERS = { '"': '"”', "“": '”"', "'": "'’", "‘": "’'", "«": "»" };
const ELISION = /^(?:tis|twas|twere|twill|twould|em|im|er|un|n|bout|cause|most|\d\d)\b/i;
const SPEAKER_LABEL = /^_?(\p{Lu}[\p{Lu}'’-]+(?:\.? \p{Lu}[\p{Lu}'’-]+){0,3})_?(?:[.:]_?\s+|\n| (?=[[(]))(?=\S)/u;
const LONGEST_LABEL = 60;
const isSingle = (mark) => mark === "'" || mark === "‘";
function opens(text, at) {
    const mark = text.charAt(at);
    if (mark === "“" || mark === "«")
        return true;
    if (!(mark in CLOSERS) || /[^\s([—–_:-]/.test(text.charAt(at - 1)) || !/\S/.test(text.charAt(at + 1)))
        return false;
    return !isSingle(mark) || !ELISION.test(text.slice(at + 1, at + 9));
}
/** A single mark is also an apostrophe, so it closes only after punctuation or at the end of a short phrase. */
function closes(text, from, at) {
    const opener = text.charAt(from);
    if (!CLOSERS[opener]?.includes(text.charAt(at)))
        return false;
    if (!isSingle(opener))
        return true;
    if (/\p{L}/u.test(text.charAt(at + 1)))
        return false;
    return /[^\p{L}\s]/u.test(text.charAt(at - 1)) || (from > 0 && !/[sn]/.test(text.charAt(at - 1)));
}
/** A word in quotation marks in the middle of a sentence is cited, not spoken. */
function isSpoken(text, { start, end }) {
    return start === 0 || /[,.!?;:…—–-][\s_'’”"]*$/.test(text.slice(Math.max(start + 1, end - 5), end - 1));
}
/** The outermost quotations of one paragraph, at offsets into it. */
export function quotationsIn(text) {
    const found = [];
    let from = -1;
    for (const { index } of text.matchAll(MARKS)) {
        if (from >= 0 && closes(text, from, index)) {
            found.push({ start: from, end: index + 1 });
            from = -1;
        }
        else if ((from < 0 || givesWay(text, from, index)) && opens(text, index)) {
            from = index;
        }
    }
    const spoken = found.filter((span) => isSpoken(text, span));
    const leftOpen = from === 0 || (from > 0 && !isSingle(text.charAt(from)));
    return leftOpen ? [...spoken, { start: from, end: text.length, open: true }] : spoken;
}
/** What looked like a single opening mark in mid-paragraph was an apostrophe, if a double one comes first. */
function givesWay(text, from, at) {
    return from > 0 && text.charAt(from) === "'" && /["“]/.test(text.charAt(at));
}
/** A play's `ROMEO.` at the head of a paragraph, and the speech after it. */
export function labelledSpeechIn(text) {
    const [whole, name] = SPEAKER_LABEL.exec(text.slice(0, LONGEST_LABEL)) ?? [];
    if (!whole || !name || /^(?:ACT|SCENE|CHAPTER|BOOK|PART|NOTE|MRS?|DR|ST|[IVXL]+)$|^(?:ACT|SCENE|CHAPTER) /.test(name))
        return;
    const start = whole.indexOf(name);
    return { label: { start, end: start + name.length }, speech: { start: whole.length, end: text.length } };
}
