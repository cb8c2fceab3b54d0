import { locateQuote } from "../../book/locate.js";
import { NarrativeError } from "../../errors.js";
import { halveSpan } from "../../model/pieces.js";
import { nameFromLater } from "../../pacing/spoilers.js";
import { chapterPieces, chapterQuestion, opinionBriefs } from "./questions.js";
export function estimateCommentary(model, draft, categories) {
    const chapters = chapterPieces(draft).map((piece) => chapterQuestion(draft.book, piece, categories));
    return model.estimate([...chapters, ...opinionBriefs(draft).map(({ question }) => question)]);
}
/** One run of asking. A reply is cached, so a run that is cut short goes on where it stopped. */
export class Commentator {
    losses = { dropped: 0, refused: 0 };
    #model;
    #draft;
    #categories;
    /** `categories` are the remarks that the chapter schema asks for. */
    constructor(model, draft, categories) {
        this.#model = model;
        this.#draft = draft;
        this.#categories = categories;
    }
    async comment({ progress }) {
        const [pieces, briefs] = [chapterPieces(this.#draft), opinionBriefs(this.#draft)];
        const total = pieces.length + briefs.length;
        let done = 0;
        const counted = async (asking) => {
            const answers = await asking.catch((error) => this.#unlessRefused(error));
            progress?.({ step: "Writing the notes", done: ++done, total });
            return answers;
        };
        const all = async (askings) => (await Promise.all(askings.map(counted))).flat();
        const [gleanings, opinions] = await Promise.all([
            all(pieces.map((piece) => this.#glean(piece))),
            all(briefs.map((brief) => this.#opine(brief))),
        ]);
        return {
            fingerprint: this.#draft.book.fingerprint,
            model: this.#model.name,
            summary: gleanings.flatMap(({ summary }) => summary),
            remarks: gleanings.flatMap(({ remarks }) => remarks),
            symbols: gleanings.flatMap(({ symbols }) => symbols),
            devices: gleanings.flatMap(({ devices }) => devices),
            opinions: Object.fromEntries(opinions),
        };
    }
    /** A model may decline one violent chapter, and that should not cost the rest. */
    #unlessRefused(error) {
        if (!(error instanceof NarrativeError && error.code === "model_refused"))
            throw error;
        this.losses.refused++;
        return [];
    }
    #tellsAhead(words) {
        return nameFromLater(this.#draft.book, `so, ${words}`, this.#draft.horizon) !== undefined;
    }
    #located(items, piece) {
        const kept = items.flatMap(({ quote: words, ...item }) => {
            const quote = locateQuote(this.#draft.book, words, piece);
            return quote && !this.#tellsAhead(Object.values(item).join(", ")) ? { ...item, quote } : [];
        });
        this.losses.dropped += items.length - kept.length;
        return kept;
    }
    async #glean(whole) {
        const { book } = this.#draft;
        const replies = this.#model.askInPieces(whole, {
            question: (piece) => chapterQuestion(book, piece, this.#categories),
            divide: (piece) => halveSpan(book.text, piece),
        });
        const isAsked = ({ category }) => this.#categories.some(({ name }) => name === category);
        return Array.fromAsync(replies, ({ piece, reply }) => ({
            summary: this.#located(reply.summary, piece),
            remarks: this.#located(reply.remarks.filter(isAsked), piece),
            symbols: this.#located(reply.symbols, piece),
            devices: this.#located(reply.devices, piece),
        }));
    }
    async #opine({ key, passages, question }) {
        const reply = await this.#model.ask(question);
        if (!reply.reading.trim())
            return [];
        const quotes = reply.quotes.flatMap((words) => passages
            .values()
            .map((passage) => locateQuote(this.#draft.book, words, passage))
            .find(Boolean) ?? []);
        if (quotes.length && !this.#tellsAhead(reply.reading))
            return [[key, { text: reply.reading, quotes }]];
        this.losses.dropped++;
        return [];
    }
}
