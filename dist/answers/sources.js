const LONGEST_NAME = 5;
/** Those whom a text names, in order. Where it has capitals, a name needs one: "will" is not Will. */
export function peopleIn(cast, text) {
    const words = text.replace(/['’]s\b/g, "").match(/[\p{L}\p{M}'’-]+/gu) ?? [];
    const cased = /\p{Lu}/u.test(text.slice(1));
    const people = new Set();
    for (let at = 0; at < words.length; at++) {
        for (let length = Math.min(LONGEST_NAME, words.length - at); length > 0; length--) {
            const name = words.slice(at, at + length);
            if (cased && !/\p{Lu}/u.test(name.at(-1) ?? ""))
                continue;
            const person = cast.resolve(name.join(" "));
            if (!person)
                continue;
            people.add(person);
            at += length - 1;
            break;
        }
    }
    return [...people];
}
