import { countWords, fold, wordPattern } from "../book/words.js";
import { NarrativeError } from "../errors.js";
import { chaptersOf } from "./chunks.js";
import { Grounding } from "./grounding.js";
import { ledgerOf } from "./ledger.js";
import { fileIn, padded } from "./session.js";
const PROSE_SECTIONS = ["comprehension", "reactions", "craft"];
const LEAST_WORDS = 5;
const REPEATED_SHARE = 0.8;
export const stepFile = (session, chunk) => fileIn(session, `steps/${padded(chunk)}.json`);
export function readSteps(vault, session, upTo = session.current_chunk) {
    return session.chunks.slice(0, upTo).map((_, index) => {
        const file = stepFile(session, index + 1);
        const step = vault.readJson(file);
        if (step)
            return step;
        const remedy = "Restore it from a backup, or delete the session's folder and read the book again.";
        throw new NarrativeError("vault_failed", `${vault.path(file)} is missing.`, remedy);
    });
}
function settlementsOf({ settled }, earlier, grounding) {
    const open = new Map(ledgerOf(earlier).flatMap((entry) => (entry.settled ? [] : [[entry.id, entry]])));
    return settled.flatMap(({ id, outcome, quote: quotation, note }) => {
        const entry = open.get(id.trim().toUpperCase());
        if (!entry || (entry.kind === "prediction" && outcome === "answered"))
            return [];
        // A half-answered question stays open.
        if (entry.kind === "question" && outcome === "partly")
            return [];
        // Words that had been read when the guess was made cannot settle it.
        const quote = grounding.quote(quotation, earlier[entry.chunk - 1]?.end);
        if (!quote)
            return [];
        open.delete(entry.id);
        const verdict = entry.kind === "question" ? "answered" : outcome;
        return [{ id: entry.id, outcome: verdict, quote, note: grounding.prose(note) }];
    });
}
function guessesOf(reply, ledger, grounding) {
    const ofKind = (kind, letter, offered) => {
        const known = ledger.filter((entry) => entry.kind === kind);
        return offered
            .map(({ text, confidence }) => ({ kind, text: grounding.prose(text, { cited: false }), confidence }))
            .filter(({ text }) => text && !known.some((entry) => fold(entry.text) === fold(text)))
            .map((guess, index) => ({ id: `${letter}${known.length + index + 1}`, ...guess }));
    };
    return [...ofKind("question", "Q", reply.questions), ...ofKind("prediction", "P", reply.predictions)];
}
/** Holds a reply to the text that has been read, and gives its guesses their ids. */
export function stepFrom({ book, session }, earlier, span, reply) {
    const chunk = earlier.length + 1;
    const { start, end } = span;
    const grounding = new Grounding(book, [span, { start: session.chunks[0]?.start ?? 0, end: start }]);
    const prose = (text) => grounding.prose(text);
    const { engagement, tone, intensity, themes, connection, memory } = reply;
    const written = {
        comprehension: prose(reply.comprehension),
        reactions: prose(reply.reactions),
        craft: prose(reply.craft),
        lensNote: (session.lens && prose(reply.lensNote ?? "")) || undefined,
        settled: settlementsOf(reply, earlier, grounding),
        revisions: reply.revisions
            .map(({ believed, now, why }) => ({ believed: prose(believed), now: prose(now), why: prose(why) }))
            .filter(({ believed, now, why }) => believed && now && why),
        annotations: reply.annotations
            .map((annotation) => ({ ...annotation, note: prose(annotation.note) }))
            .filter((annotation) => annotation.note && annotation.chunk >= 1 && annotation.chunk < chunk),
        guesses: guessesOf(reply, ledgerOf(earlier), grounding),
    };
    const place = { chunk, start, end, chapters: chaptersOf(book, span) };
    const found = { quotes: grounding.quotes, droppedQuotes: grounding.dropped };
    return { ...place, ...written, engagement, tone, intensity, themes, connection, memory, ...found };
}
function phrasesOf(step) {
    const words = fold(PROSE_SECTIONS.map((section) => step[section]).join(" ")).match(wordPattern()) ?? [];
    return new Set(words.slice(2).map((_, index) => words.slice(index, index + 3).join(" ")));
}
/** The first of these fields that says nothing, as a complaint to its writer. */
export function emptinessOf(fields) {
    const [name] = Object.entries(fields).find(([, text]) => countWords(text) < LEAST_WORDS) ?? [];
    return name && `"${name}" is empty, or rests on a quotation that is not in the text; write it out in full`;
}
/** Why a step is no reflection on its chunk, if it is not. */
export function faultOf(step, earlier) {
    const { comprehension, reactions, craft, memory } = step;
    const emptiness = emptinessOf({ comprehension, reactions, craft });
    if (emptiness)
        return emptiness;
    if (!memory.summary.trim())
        return '"memory.summary" is empty; give the story so far';
    const phrases = phrasesOf(step);
    const copied = earlier.find((other) => phrases.intersection(phrasesOf(other)).size > phrases.size * REPEATED_SHARE);
    return copied && `it repeats the reflection on chunk ${copied.chunk}; write about chunk ${step.chunk}`;
}
