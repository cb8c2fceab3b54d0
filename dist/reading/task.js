import { renderPrompt } from "../model/prompt.js";
/** A question from prompts/read-NAME.md, in the session's lens. */
export function questionFor({ session }, name, values, rest) {
    // The notebook's number keeps a second reading from being answered out of the first one's cache.
    const prompt = renderPrompt(`read-${name}`, { ...values, lens: session.lens ?? "", notebook: session.number });
    return { prompt, book: session.book, ...rest };
}
