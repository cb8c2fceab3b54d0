import { countWords } from "../book/words.ts";
import { sha256 } from "../common/hash.ts";
import type { Question } from "../model/question.ts";
import { withLock } from "../vault/locks.ts";
import { listOf } from "../wording.ts";
import { lessonOf, type Mind, MOST_MIND_WORDS, readMind, writeMind } from "./mind.ts";
import { asMarkdown, asText, synthesisSections } from "./pages.ts";
import { MindReply, type SynthesisReply } from "./replies.ts";
import type { Reading } from "./session.ts";
import { emptinessOf, type Step } from "./step.ts";
import { endOfStory, groundingInWhole } from "./synthesis.ts";
import { questionFor, type Task } from "./task.ts";
import { telltalesOf } from "./telltales.ts";

const TITLES_NAMED = 20;

export function mindQuestion(
  reading: Reading,
  mind: string,
  memory: string,
  synthesis: string,
): Question<typeof MindReply> {
  const values = { mind, memory, synthesis, title: reading.book.title };
  return questionFor(reading, "mind", values, { schema: MindReply, maxOutputTokens: 7000, expectedOutputTokens: 2000 });
}

function mindText(reading: Reading, titles: string[], reply: MindReply): string {
  const grounding = groundingInWhole(reading);
  const prose = (text: string): string[] => [grounding.prose(text, { cited: false })];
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
function withoutHalfLesson(mind: Mind, session: string): Mind {
  const last = mind.history.at(-1);
  return last?.session === session && last.before === mind.text
    ? { ...mind, history: mind.history.slice(0, -1) }
    : mind;
}

/** Revising the session's mind; nothing when it has none, or when the mind knows this book already. */
export function mindTask(reading: Reading, last: Step, synthesis: SynthesisReply): Task<typeof MindReply> | undefined {
  const { vault, book, session } = reading;
  const name = session.mind;
  if (!name) return undefined;
  const mind = withoutHalfLesson(readMind(vault, name), session.session_id);
  if (lessonOf(mind, book)) return undefined;
  const titles = [...mind.history, book].map(({ title }) => title);
  const memory = [last.memory.summary, ...last.memory.characters].join("\n");
  return {
    // Named by the text it revises, so that a revision of an older text is not taken.
    id: `mind-${sha256(mind.text, 4)}`,
    position: endOfStory(session),
    question: {
      ...mindQuestion(reading, mind.text, memory, asText(synthesisSections(synthesis))),
      accept: (reply) =>
        countWords(mindText(reading, titles, reply)) >= MOST_MIND_WORDS
          ? `it has ${MOST_MIND_WORDS} words or more; shorten it`
          : emptinessOf({ story: reply.story, people: reply.people }),
    },
    save: (reply) =>
      withLock(vault, `mind-${name}`, () => {
        // If another book was finished meanwhile, this task comes round again with the newer text.
        if (readMind(vault, name).text !== mind.text) return;
        const telltales = telltalesOf(book.text.slice(session.chunks[0]?.start, endOfStory(session)));
        const lesson = { book: book.id, title: book.title, session: session.session_id, telltales, before: mind.text };
        writeMind(vault, name, { text: mindText(reading, titles, reply), history: [...mind.history, lesson] });
      }),
  };
}
