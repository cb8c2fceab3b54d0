import { chapterAt } from "../../book/book.js";
import { quoteAt } from "../../book/quote.js";
import { countWords } from "../../book/words.js";
import { clip, count } from "../../wording.js";
import { literal, Page } from "../page.js";
import { UNITS } from "../presets.js";
export const CHAPTER = {
    facts: "At a glance",
    summary: "Summary",
    events: "What happens",
    passages: "Key passages",
    arrivals: "First named here",
    people: "Ties and feelings",
    remarks: "Close reading",
};
const CHARACTERS_A_PASSAGE = 2_500;
const LONGEST_NAME = 60;
const MOST_PASSAGES = 6;
function nameOf({ number, title, part }, preset) {
    if (number === undefined)
        return clip(title, LONGEST_NAME);
    const lead = (heading) => heading.replace(/[.:—] .*|\.$/, "");
    // Nobody knows a scene by its place in the whole play.
    return preset === "play" && part ? clip(`${lead(part)}, ${lead(title)}`, LONGEST_NAME) : `${UNITS[preset]} ${number}`;
}
/** `index` keys a section with no number, whose title may not be unique. */
function pageOf(chapter, index, preset) {
    const { number, title } = chapter;
    const name = nameOf(chapter, preset);
    const key = number === undefined ? `section:${index + 1}` : `chapter:${number}`;
    const saysItsNumber = number === undefined || /^(?:\p{L}+\.? )?(?:\d+|[IVXLC]+)\b|^chapter/iu.test(title);
    const heading = saysItsNumber ? title : `${name}: ${title}`;
    return new Page({ key, type: "Chapter", name, heading, folder: "chapters" }, Object.values(CHAPTER));
}
export function chapterPages(book, begun, preset) {
    return begun.map(({ start, end }, index) => {
        const chapter = chapterAt(book, start);
        return { start, end, chapter, page: pageOf(chapter, index, preset) };
    });
}
export const wordsIn = (book, { chapter, end }) => countWords(book.text.slice(chapter.textStart, end));
export function describeChapters({ book, chapters, sentences, graph }) {
    for (const [at, each] of chapters.entries()) {
        const { chapter, page, start, end } = each;
        const part = chapter.part ? `${literal(chapter.part)}. ` : "";
        page.lead.push(`${part}${count(wordsIn(book, each), "word")}${end < chapter.end ? " so far" : ""}.`);
        if (chapter.number !== undefined)
            page.field(CHAPTER.facts, "chapter_number", chapter.number, graph.chapters[at]?.label ?? "");
        const first = sentences.find((sentence) => sentence.start >= start && sentence.end <= end);
        page.observe(CHAPTER.facts, "opening", "", quoteAt(book, first ?? { start, end }));
        const before = chapters[at - 1];
        if (before)
            page.relate("follows", before.page, "precedes");
    }
}
/** With no model there is no summary. In its place stands the sentence that best represents each stretch. */
export function addKeyPassages({ chapters }, pick) {
    for (const { page, start, end } of chapters) {
        const parts = Math.min(MOST_PASSAGES, Math.max(3, Math.round((end - start) / CHARACTERS_A_PASSAGE)));
        const cut = (part) => Math.round(start + (part * (end - start)) / parts);
        const picked = Array.from({ length: parts }, (_, part) => pick({ start: cut(part), end: cut(part + 1) })).flat();
        for (const { quote } of picked)
            if (!page.shows(quote))
                page.observe(CHAPTER.passages, "passage", "", quote);
    }
}
