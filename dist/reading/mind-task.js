import { countWords } from "../book/words.js";
import { sha256 } from "../common/hash.js";
import { withLock } from "../vault/locks.js";
import { listOf } from "../wording.js";
import { lessonOf, MOST_MIND_WORDS, readMind, writeMind } from "./mind.js";
import { asMarkdown, asText, synthesisSections } from "./pages.js";
import { MindReply } from "./replies.js";
import { emptinessOf } from "./step.js";
import { endOfStory, groundingInWhole } from "./synthesis.js";
import { questionFor } from "./task.js";
import { telltalesOf } from "./telltales.js";
const TITLES_NAMED = 20;
export function mindQuestion(reading, mind, memory, synthesis) {
    const values = { mind, memory, synthesis, title: reading.book.title };
    return questionFor(reading, "mind", values, { schema: MindReply, maxOutputTokens: 7000, expectedOutputTokens: 2000 });
}
function mindText(reading, titles, reply) {
    const grounding = groundingInWhole(reading);
    const prose = (text) => [grounding.prose(text, { cited: false })];
    const sections = [
        { heading: "Books read", paragraphs: [listOf(titles.slice(-TITLES_NAMED))] },
        { heading: "The story and its world", paragraphs: prose(reply.story) },
        { heading: "People", paragraphs: prose(reply.people) },
        { heading: "Open threads", paragraphs: prose(reply.threads) },
        { heading: "What I think", paragraphs: prose(reply.opinions) },
        { heading: "How I have misread", paragraphs: prose(reply.lessons) },
    ];
    return asMarkdown(sections, "##");
}
/** A run that was cut off between the history and the text left a lesson that the mind has not learnt. */
function withoutHalfLesson(mind, session) {
    const last = mind.history.at(-1);
    return last?.session === session && last.before === mind.text
        ? { ...mind, history: mind.history.slice(0, -1) }
        : mind;
}
/** Revising the session's mind; nothing when it has none, or when the mind knows this book already. */
export function mindTask(reading, last, synthesis) {
    const { vault, book, session } = reading;
    const name = session.mind;
    if (!name)
        return undefined;
    const mind = withoutHalfLesson(readMind(vault, name), session.session_id);
    if (lessonOf(mind, book))
        return undefined;
    const titles = [...mind.history, book].map(({ title }) => title);
    const memory = [last.memory.summary, ...last.memory.characters].join("\n");
    return {
        // Named by the text it revises, so that a revision of an older text is not taken.
        id: `mind-${sha256(mind.text, 4)}`,
        position: endOfStory(session),
        question: {
            ...mindQuestion(reading, mind.text, memory, asText(synthesisSections(synthesis))),
            accept: (reply) => countWords(mindText(reading, titles, reply)) >= MOST_MIND_WORDS
                ? `it has ${MOST_MIND_WORDS} words or more; shorten it`
                : emptinessOf({ story: reply.story, people: reply.people }),
        },
        save: (reply) => withLock(vault, `mind-${name}`, () => {
            // If another book was finished meanwhile, this task comes round again with the newer text.
            if (readMind(vault, name).text !== mind.text)
                return;
            const telltales = telltalesOf(book.text.slice(session.chunks[0]?.start, endOfStory(session)));
            const lesson = { book: book.id, title: book.title, session: session.session_id, telltales, before: mind.text };
            writeMind(vault, name, { text: mindText(reading, titles, reply), history: [...mind.history, lesson] });
        }),
    };
}
