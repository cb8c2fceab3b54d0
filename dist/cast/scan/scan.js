import { indexAt } from "../../book/book.js";
import { paragraphsIn } from "../../book/segments.js";
import { MARRIAGE_WORDS } from "../english/words.js";
import { cuesOf } from "./cues.js";
import { Cue } from "./observations.js";
import { phrasesIn } from "./phrases.js";
import { labelledSpeechIn, quotationsIn } from "./quotations.js";
import { TagReader } from "./tags.js";
import { tokensIn } from "./tokens.js";
/** Offsets are into `text`, which is one paragraph. */
function read(text) {
    const labelled = labelledSpeechIn(text);
    const quotations = labelled ? [labelled.speech] : quotationsIn(text);
    const tokens = tokensIn(text, quotations).filter(({ start }) => start >= (labelled?.speech.start ?? 0));
    const phrases = phrasesIn(tokens);
    const tags = new TagReader(text, tokens, phrases);
    const utterances = quotations.map((span) => ({ ...span, tag: labelled ? labelled.label.end : tags.tagOf(span) }));
    const { leadIn } = tags;
    const speakers = new Set([leadIn, ...utterances.map(({ tag }) => tag)]);
    const weddings = new Set(tokens.filter(({ lower }) => MARRIAGE_WORDS.has(lower)).map(({ sentence }) => sentence));
    const sightings = phrases.map((phrase, index) => {
        const { start, sentence } = tokens[phrase.first];
        const { end } = tokens[phrase.last];
        const cues = cuesOf(tokens, phrase, phrases[index + 1]?.first ?? tokens.length);
        const context = (speakers.has(end) ? Cue.speaks : 0) | (weddings.has(sentence) ? Cue.marriage : 0);
        return { start, end, cues: cues | context, sentence };
    });
    if (labelled)
        sightings.unshift({ ...labelled.label, cues: Cue.label | Cue.speaks, sentence: 0 });
    return { sightings, utterances, leadIn, tokens };
}
function scanParagraph(text, span, chapter, lowerCase) {
    const { start: offset, end } = span;
    const { sightings, utterances, leadIn, tokens } = read(text.slice(offset, end));
    for (const { capital, lower } of tokens)
        if (!capital && !lowerCase.has(lower))
            lowerCase.set(lower, offset);
    for (const found of [...sightings, ...utterances]) {
        found.start += offset;
        found.end += offset;
    }
    for (const sighting of sightings)
        sighting.sentence += offset;
    const moved = (tag) => (typeof tag === "number" ? tag + offset : tag);
    for (const utterance of utterances)
        utterance.tag = moved(utterance.tag);
    return { start: offset, end, chapter, sightings, utterances, leadIn: moved(leadIn) };
}
/** Reads the story's own paragraphs between two positions, each one alone. */
export function scan(book, within = { start: 0, end: book.text.length }) {
    const lowerCase = new Map();
    const paragraphs = book.chapters.flatMap(({ kind, textStart, end }, chapter) => {
        const span = { start: Math.max(textStart, within.start), end: Math.min(end, within.end) };
        if (kind !== "body" || span.start >= span.end)
            return [];
        return paragraphsIn(book.text, span).map((paragraph) => scanParagraph(book.text, paragraph, chapter, lowerCase));
    });
    return { paragraphs, lowerCase: [...lowerCase] };
}
/** What `scan` would give for the book cut off at `horizon`. A paragraph that the horizon cuts is read again. */
export function observedBy(horizon, book, all) {
    const last = indexAt(all.paragraphs, horizon - 1);
    const paragraph = all.paragraphs[last];
    if (!paragraph)
        return { paragraphs: [], lowerCase: [] };
    const rest = scan(book, { start: paragraph.start, end: Math.min(horizon, paragraph.end) });
    return {
        paragraphs: [...all.paragraphs.slice(0, last), ...rest.paragraphs],
        lowerCase: [...all.lowerCase.filter(([, seen]) => seen < paragraph.start), ...rest.lowerCase],
    };
}
