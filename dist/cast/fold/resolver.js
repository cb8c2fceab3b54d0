import { parseName, spellingOf } from "./names.js";
import { best } from "./person.js";
const STRAY_SHARE = 0.05;
/** Those whom a name could mean though the text has not written it so, such as "Mr. Nick Carraway". */
function fitting(characters, written) {
    const { words, titles } = parseName(written);
    if (!words.length)
        return [];
    return characters.filter(({ names, gender }) => {
        if (titles.some((title) => title.gender !== "unknown" && gender !== "unknown" && title.gender !== gender))
            return false;
        const known = names.map(({ name }) => parseName(name));
        const plain = known.flatMap((name) => name.titles).filter(({ kind }) => kind === "plain");
        if (plain.length && titles.some((title) => title.kind === "plain" && !plain.includes(title)))
            return false;
        return words.every((word) => known.some((name) => name.words.includes(word)));
    });
}
function soleFit(characters, written) {
    const fits = fitting(characters, written);
    return fits.length === 1 ? fits[0] : undefined;
}
/** The one whom a name means, or else all whom it could. */
export function namesakesIn(cast, name) {
    const meant = cast.resolve(name);
    const fits = fitting(cast.characters, name);
    if (!meant)
        return fits;
    // One stray "Bennet" does not make the surname Mr. Bennet's own.
    const uses = meant.names.find((known) => spellingOf(known.name) === spellingOf(name))?.mentions ?? Infinity;
    const stray = !/\s/.test(name.trim()) && uses < STRAY_SHARE * meant.mentions.length;
    return stray && fits.includes(meant) ? fits : [meant];
}
/** Finds a character by id or by name. A name that several share goes to whoever has it most often. */
export function resolverFor(characters) {
    const uses = characters.flatMap((character) => character.names.map((name) => ({ ...name, character })));
    const bySpelling = Map.groupBy(uses, ({ name }) => spellingOf(name));
    const byId = new Map(characters.map((character) => [character.id, character]));
    const byDisplayName = new Map(characters.toReversed().map((character) => [spellingOf(character.name), character]));
    const answers = new Map();
    const find = (name) => byId.get(name) ??
        byDisplayName.get(spellingOf(name)) ??
        best(bySpelling.get(spellingOf(name)) ?? [], ({ mentions }) => mentions)?.character ??
        soleFit(characters, name);
    return (name) => {
        if (!answers.has(name))
            answers.set(name, find(name));
        return answers.get(name);
    };
}
