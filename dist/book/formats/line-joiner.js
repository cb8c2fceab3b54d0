/** Scripts and punctuation that are written without spaces. */
const UNSPACED = String.raw `\u2e80-\u9fff\uf900-\ufaff\ufe30-\ufe6f\uff00-\uffef`;
const ENDS_UNSPACED = new RegExp(`[${UNSPACED}]$`);
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`);
const WIDE = new RegExp(`[${UNSPACED}]`, "g");
const LONGEST_WORD = 40;
/** Where this share of lines end in a hyphen, a typesetter broke the words. */
const TYPESET_SHARE = 0.015;
/** How wide a line is in a fixed-width font. */
export function columns(line) {
    return 2 * line.length - line.replace(WIDE, "").length;
}
/** Whether a line break between these two stands for nothing at all. */
export function joinsWithoutSpace(line, next) {
    return ENDS_UNSPACED.test(line.slice(-1)) || STARTS_UNSPACED.test(next);
}
/** The book's own spelling elsewhere tells a broken word (`narra-tive`) from a compound (`well-known`). */
export function lineJoiner(lines) {
    const isBroken = (line) => /\p{L}-$/u.test(line.slice(-3));
    let vocabulary;
    let typeset = false;
    function learn() {
        const words = new Set();
        let afterBreak = false;
        for (const line of lines) {
            const found = line.toLowerCase().match(/\p{L}{1,40}(?:-\p{L}{1,40})?/gu) ?? [];
            for (const word of found.slice(afterBreak ? 1 : 0, isBroken(line) ? -1 : undefined))
                words.add(word);
            afterBreak = isBroken(line);
        }
        typeset = lines.filter(isBroken).length > lines.length * TYPESET_SHARE;
        return words;
    }
    function keepsHyphen(line, next) {
        vocabulary ??= learn();
        const head = /(\p{L}+)-$/u.exec(line.slice(-LONGEST_WORD))?.[1]?.toLowerCase() ?? "";
        const tail = /^\p{L}{1,40}/u.exec(next)?.[0].toLowerCase() ?? "";
        if (vocabulary.has(`${head}-${tail}`))
            return true;
        if (vocabulary.has(head + tail))
            return false;
        const bothWords = [head, tail].every((half) => half.length > 2 && vocabulary?.has(half));
        return !typeset || bothWords || !/^\p{Ll}/u.test(next);
    }
    return (line, next) => {
        if (line.endsWith("\u00ad"))
            return line.slice(0, -1);
        if (isBroken(line))
            return keepsHyphen(line, next) ? line : line.slice(0, -1);
        const closedDash = /[^\s-](?:—|--)$/.test(line.slice(-3));
        return closedDash || joinsWithoutSpace(line, next) ? line : `${line} `;
    };
}
