import { sha256 } from "../common/hash.js";
export const hashOf = (text) => sha256(text, 20);
export function bookStory(book, horizon) {
    return {
        name: { title: book.title, book: book.id, horizon },
        key: hashOf(`${book.fingerprint} ${book.language} ${horizon.position}`),
        book,
        lasting: true,
        open: async () => ({ manuscript: book, end: horizon.position }),
    };
}
/** A file or a text. What lies past its horizon is cut away. */
export function looseStory(whole, name) {
    const end = name.horizon?.position ?? whole.text.length;
    const chapters = whole.chapters
        .filter(({ start }) => start < end)
        .map((chapter) => ({ ...chapter, textStart: Math.min(end, chapter.textStart), end: Math.min(end, chapter.end) }));
    const manuscript = { ...whole, text: whole.text.slice(0, end), chapters };
    return { name, key: hashOf(manuscript.text), lasting: false, open: async () => ({ manuscript, end }) };
}
/** A story of a data set. */
export function sampleStory(text) {
    let opened;
    const open = async () => {
        const { manuscriptFromText } = await import("../book/manuscript.js");
        const manuscript = await manuscriptFromText(text);
        return { manuscript, end: manuscript.text.length };
    };
    return { name: { title: "A story" }, key: hashOf(text), lasting: true, open: () => (opened ??= open()) };
}
export const distinct = (stories) => [
    ...new Map(stories.map((story) => [story.key, story])).values(),
];
