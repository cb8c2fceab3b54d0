import { PERSON_NOUNS } from "../lexicon/people.js";
export const characterId = (castId) => `character:${castId}`;
export const nounOf = (description) => description.slice(description.lastIndexOf(" ") + 1);
export function personOf(text, { id, name, names, gender, mentions, narrator }) {
    const withArticle = mentions.filter(({ start }) => /\bthe $/i.test(text.slice(Math.max(0, start - 5), start)));
    const called = withArticle.length > mentions.length / 2 && !/^the /i.test(name) ? `the ${name}` : name;
    // Only "the fox" is surely a fox: Mr. Fox is not.
    const noun = /^the /i.test(called) ? PERSON_NOUNS.get(nounOf(name).toLowerCase()) : undefined;
    const written = names.map((one) => one.name);
    return { id: characterId(id), name, called, names: written, gender, mentions, narrator, type: noun?.type };
}
