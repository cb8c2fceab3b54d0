/** Capitalised words, without titles that end in a full stop. */
const properWords = (name) => name.match(/\p{Lu}[\p{L}\p{M}]+(?![\p{L}\p{M}.])/gu) ?? [];
function firstUse(text, name, from) {
    const words = name.replace(/^the /i, "").split(/\s+/);
    const pattern = new RegExp(words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("\\s+"), "gi");
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : undefined;
}
/** The first of some stops at which a lasting condition holds; the last is taken on trust. */
function firstStop(stops, holds) {
    let [low, high] = [0, stops.length - 1];
    if (stops[0] && (high === 0 || holds(stops[0])))
        return 0;
    while (high - low > 1) {
        const middle = (low + high) >>> 1;
        if (holds(stops[middle]))
            high = middle;
        else
            low = middle;
    }
    return high;
}
/** Both names may be in the text long before it says that they are one person's, so the cast is asked when. */
function joining(history, main, other) {
    const bothKnown = Math.max(main.from, other.from);
    const stops = history.stops.filter(({ position }) => position >= bothKnown);
    const bearers = ({ position }) => [main, other].map(({ name }) => history.castAt(position).resolve(name));
    const index = firstStop(stops, (stop) => {
        const [one, another] = bearers(stop);
        return one !== undefined && one === another;
    });
    const from = stops[index]?.position ?? bothKnown;
    const before = history.stops.findLast(({ position }) => position < from);
    if (!before || (index === 0 && main.from <= before.position && other.from > before.position))
        return { from };
    const known = bearers(before).flatMap((bearer) => bearer?.mentions.length ?? []);
    return known.length ? { from, unmasking: { before: before.position, weight: Math.min(...known) } } : { from };
}
/** "Miss Thorne" beside "Margaret Thorne" is no secret, unless the book makes one of it. */
function isVariant({ identities }, name, label) {
    if (identities.some((identity) => identity.name === name || identity.sameAs === name))
        return false;
    const words = properWords(name);
    return !words.length || words.some((word) => label.includes(word));
}
/** A character's names, each with the place from which it is known to be theirs. */
export function datedNames(history, { label, otherNames, evidence }) {
    const main = { name: label, from: firstUse(history.text, label, evidence[0].start) ?? 0 };
    const names = [main];
    const unmaskings = [];
    // A description such as "the baron" fits many people, so its first use dates nothing.
    for (const name of otherNames.filter((other) => !/^the \p{Ll}+$/u.test(other))) {
        const other = { name, from: firstUse(history.text, name, evidence[0].start) ?? history.text.length };
        const { from, unmasking } = isVariant(history, name, label) ? { from: other.from } : joining(history, main, other);
        names.push({ name, from });
        if (unmasking)
            unmaskings.push(unmasking);
    }
    return { names, unmaskings };
}
