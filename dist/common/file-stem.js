import { fold } from "../book/words.js";
/** Words as part of a file's name: in lower case, joined by hyphens, and empty when they hold no letter or digit. */
export function fileStem(words, longest = 40) {
    const stem = (fold(words).match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []).join("-");
    return [...stem].slice(0, longest).join("").replace(/-$/, "");
}
