import { sentenceCase } from "../../graph/lexicon/grammar.js";
import { comparable } from "../../vault/books.js";
import { count } from "../../wording.js";
import { context, keyOf, Page, statement } from "../page.js";
import { CHAPTER } from "../pages/chapters.js";
import { chapterPageAt, heaviest, spreadOver } from "../pages/draft.js";
import { LOW_CONFIDENCE } from "../pages/subjects.js";
import { DEVICES } from "./devices.js";
const OPINION = "opinion";
const MOST = { symbols: 24, examples: 12 };
/** By the share of the chapters in which a device was found. */
const FREQUENCIES = [
    [0.5, "pervasive"],
    [0.2, "frequent"],
    [0, "occasional"],
];
const chapterOf = (draft, { quote }) => chapterPageAt(draft, quote.start)?.page;
/** "The letters" and "letter" are one symbol. */
const symbolName = (name) => comparable(name)
    .replace(/^(?:the|an?) /, "")
    .replace(/(?<=\p{L}{2}[^s])s$/u, "");
function addSymbols(draft, { symbols }) {
    const groups = [...Map.groupBy(symbols, ({ name }) => symbolName(name))];
    for (const [name, uses] of heaviest(groups, MOST.symbols, ([, { length }]) => length)) {
        const [first, ...later] = uses;
        if (!first || !name)
            continue;
        const page = new Page({
            key: keyOf(`symbol:${name}`),
            type: "Symbol",
            name: sentenceCase(first.name),
            folder: "symbols",
        });
        draft.pages.set(page.subject.key, page);
        page.lead.push("That this is a symbol, and what it stands for, is a model's opinion.");
        page.field("The symbol", "symbol_type", first.type, first.quote.citation);
        page.observe("The symbol", "primary_meaning", statement(first.meaning), first.quote, [OPINION]);
        for (const { meaning, quote } of later)
            page.observe("Later uses", "appearance", statement(meaning), quote, [OPINION]);
        for (const use of uses)
            chapterOf(draft, use)?.relate("contains", page, "appears_in", use.quote.citation);
    }
}
function addDevices(draft, { devices }) {
    for (const [name, uses] of Map.groupBy(devices, (use) => use.name)) {
        const [type, description] = DEVICES[name];
        const page = new Page({
            key: keyOf(`device:${name}`),
            type: "LiteraryDevice",
            name: sentenceCase(name),
            folder: "literary-devices",
        });
        draft.pages.set(page.subject.key, page);
        const chapters = new Set(uses.map((use) => chapterOf(draft, use))).size;
        const [, frequency = "rare"] = (chapters > 1 && FREQUENCIES.find(([least]) => chapters / draft.chapters.length >= least)) || [];
        const first = uses[0]?.quote.citation ?? "";
        page.add("The device", `- [description] ${description} ${context(`first found in ${first}`)}`);
        page.field("The device", "device_type", type, first);
        page.field("The device", "frequency", frequency, `found in ${count(chapters, "chapter")} from ${first} on`);
        for (const { effect, quote } of spreadOver(uses, MOST.examples, () => 0)) {
            page.observe("Examples", "example", statement(effect), quote, [OPINION]);
        }
        for (const use of uses)
            chapterOf(draft, use)?.relate("employs", page, "used_in", use.quote.citation);
    }
}
/** Adds what a model has said to the pages, and the pages that only a model can give. */
export function addCommentary(draft, commentary) {
    for (const point of commentary.summary) {
        chapterOf(draft, point)?.observe(CHAPTER.summary, "summary", statement(point.text), point.quote);
    }
    for (const remark of commentary.remarks) {
        const tags = remark.sure ? [OPINION] : [OPINION, LOW_CONFIDENCE];
        chapterOf(draft, remark)?.observe(CHAPTER.remarks, remark.category, statement(remark.text), remark.quote, tags);
    }
    addSymbols(draft, commentary);
    addDevices(draft, commentary);
    for (const page of draft.pages.values()) {
        const opinion = commentary.opinions[page.subject.key];
        if (!opinion)
            continue;
        page.add("One reading", `> [!abstract] Opinion of ${statement(commentary.model)}`, `> ${statement(opinion.text)}`, "");
        for (const quote of opinion.quotes)
            page.observe("One reading", "interpretation", "it rests on", quote, [OPINION]);
    }
}
