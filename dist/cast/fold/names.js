import { fold } from "../../book/words.js";
import { TITLES } from "../english/titles.js";
import { PARTICLES } from "../english/words.js";
export function parseName(written) {
    const parts = written
        .toLowerCase()
        .split(/[\s._]+/)
        .filter(Boolean);
    if (parts[0] === "the" && parts.length > 1)
        parts.shift();
    const titles = [];
    // A second title that ends the name is a surname: "Mr. King".
    for (let title = TITLES.get(parts[0] ?? ""); title; title = parts.length > 1 ? TITLES.get(parts[0] ?? "") : undefined) {
        titles.push(title);
        parts.shift();
    }
    const isLink = (part, index) => index < parts.length - 1 && (part === "of" || (PARTICLES.has(part) && (index > 0 || !/^(?:ben|al)$/.test(part))));
    const words = parts.filter((part, index) => !isLink(part, index)).map((part) => fold(part).replace(/^[dl]'/, ""));
    return { key: [...titles.map(({ id }) => id), ...words].join(" "), titles, words };
}
/** What two spellings of one name share: no case, accents, punctuation or article. */
export function spellingOf(written) {
    return fold(written)
        .replace(/[^\p{L}\p{N}]+/gu, " ")
        .trim()
        .replace(/^(?:the|an?) /, "");
}
