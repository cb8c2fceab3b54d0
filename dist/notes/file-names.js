import { fold } from "../book/words.js";
/** What Windows or macOS refuses in a name, and what would end an Obsidian link. */
const FORBIDDEN = /[<>:"/\\|?*#^[\]%`\p{Cc}\p{Cf}\p{Cs}]/gu;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?= *(?:\.|$))/i;
/** A file name, without its extension, that is valid everywhere and has at most `mostBytes` of UTF-8. */
export function safeName(words, mostBytes) {
    const plain = words
        .normalize("NFC")
        .replace(FORBIDDEN, " ")
        .replace(/\s+/g, " ")
        .replace(/^[. ]+/, "");
    const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(mostBytes));
    const short = read < plain.length ? plain.slice(0, read).replace(/(?<=.{12}) \S*$/, "") : plain;
    return short.replace(/[. ]+$/, "").replace(RESERVED_ON_WINDOWS, "$&_") || "Untitled";
}
/** Two names are one file on some system if this is the same for both. */
export const nameKey = (name) => fold(name);
/** The first of `spell("")`, `spell(" 2")`, … whose `nameKey` is not taken. */
export function freeName(spell, taken) {
    for (let copy = 1;; copy++) {
        const name = spell(copy > 1 ? ` ${copy}` : "");
        if (!taken.has(nameKey(name)))
            return name;
    }
}
