import { boundedSentences } from "../book/passages.js";
/** Chapters lie this many words apart, so that neither a hit nor a neighbour's score reaches from one into the next. */
const CHAPTER_GAP = 2_000;
const COLUMNS = 5;
/** Where a book's sentences are: all that ranking needs, so that only the books with hits have their text read. */
export class Layout {
    count;
    starts;
    ends;
    words;
    /** The words before each sentence, with a gap for each chapter. */
    offsets;
    /** 1 in the story, 0 in front and back matter. */
    inStory;
    #table;
    #totalWords;
    constructor(table) {
        this.#table = table;
        this.count = table.length / COLUMNS;
        const column = (at) => table.subarray(at * this.count, (at + 1) * this.count);
        [this.starts, this.ends, this.words] = [column(0), column(1), column(2)];
        [this.offsets, this.inStory] = [column(3), column(4)];
    }
    static of(book) {
        const chapters = book.chapters.map((chapter) => boundedSentences(book.text, chapter));
        const layout = new Layout(new Uint32Array(COLUMNS * chapters.reduce((total, all) => total + all.length, 0)));
        let [at, offset] = [0, 0];
        for (const [chapter, sentences] of chapters.entries()) {
            for (const { start, end, words } of sentences) {
                [layout.starts[at], layout.ends[at], layout.words[at], layout.offsets[at]] = [start, end, words, offset];
                layout.inStory[at++] = Number(book.chapters[chapter]?.kind === "body");
                offset += words;
            }
            offset += CHAPTER_GAP;
        }
        return layout;
    }
    static fromBytes(bytes) {
        return new Layout(new Uint32Array(new Uint8Array(bytes).buffer));
    }
    get bytes() {
        return new Uint8Array(this.#table.buffer);
    }
    get totalWords() {
        this.#totalWords ??= this.words.reduce((total, words) => total + words, 0);
        return this.#totalWords;
    }
    /** How many sentences start before `position`. */
    countBefore(position) {
        let [low, high] = [0, this.count];
        while (low < high) {
            const middle = (low + high) >>> 1;
            if ((this.starts[middle] ?? 0) < position)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
    /** The layout of the first `count` sentences, the last of which is only read as far as `last` says. */
    cut(count, last) {
        if (count === this.count && !last)
            return this;
        const table = new Uint32Array(COLUMNS * count);
        for (let column = 0; column < COLUMNS; column++) {
            table.set(this.#table.subarray(column * this.count, column * this.count + count), column * count);
        }
        const layout = new Layout(table);
        if (last)
            [layout.ends[count - 1], layout.words[count - 1]] = [last.end, last.words];
        return layout;
    }
}
