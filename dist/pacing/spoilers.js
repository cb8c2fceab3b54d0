import { storySpan } from "../book/book.js";
/** A capital inside a sentence. One that begins a sentence says nothing about the word. */
const NAME = /(?<=[\p{L},;] |\b(?:Mrs?|Ms|Dr|St)\. )\p{Lu}\p{Ll}{2,}/gu;
/** A name in a model's words that the story has only past `horizon`, and that the model therefore took from memory. */
export function nameFromLater(book, words, horizon) {
    const story = storySpan(book);
    return words.match(NAME)?.find((name) => {
        const first = book.text.indexOf(name, story.start);
        if (first < horizon || first >= story.end)
            return false;
        return !new RegExp(name, "iu").test(book.text.slice(0, horizon));
    });
}
