import { describeHorizon } from "../../book/position.js";
import { edgesOf, nodesOf } from "../../graph/story-graph.js";
import { count, listOf } from "../../wording.js";
import { cited, context, literal, Page, statement } from "../page.js";
import { wordsIn } from "./chapters.js";
import { MAJOR_FOLDER } from "./characters.js";
import { chapterPageAt, heaviest, pagesOfType } from "./draft.js";
import { eventsOf, eventWords } from "./subjects.js";
import { stagesOf } from "./ties.js";
export const OVERVIEW = "analysis:overview";
const MOST = { mainEvents: 20, ties: 12, parallels: 20 };
/** These happen too often for two of them to be a parallel. */
const EVERYDAY = ["other", "arrival", "departure", "meeting", "message", "decision"];
const analysisPage = (name, headings = []) => new Page({ key: `analysis:${name.toLowerCase()}`, type: "Analysis", name, folder: "analysis" }, headings);
const linksTo = (pages) => pages.map((page) => page.link()).join(" · ");
function chapterRow(draft, chapter, at) {
    const { start, end, page } = chapter;
    const spoken = draft.cast.speeches.filter((speech) => speech.start >= start && speech.start < end);
    const share = spoken.reduce((sum, speech) => sum + speech.end - speech.start, 0) / (end - start);
    const people = nodesOf(draft.graph, "character").filter(({ id }) => draft.pages.has(id));
    const leading = heaviest(people, 2, ({ mentionsByChapter }) => mentionsByChapter[at] ?? 0);
    const events = eventsOf(draft).filter(({ evidence }) => chapterPageAt(draft, evidence[0].start) === chapter);
    const cells = [
        page.link().replace("|", "\\|"),
        wordsIn(draft.book, chapter).toLocaleString("en"),
        `${Math.min(100, Math.round(100 * share))}%`,
        literal(leading.map(({ label }) => label).join(", ")),
        heaviest(events, 1, ({ salience }) => salience).map(({ label, evidence }) => `${statement(label)} ${context(evidence[0].citation)}`),
    ];
    return `| ${cells.join(" | ")} |`;
}
function structure(draft) {
    const page = analysisPage("Structure");
    const lengths = draft.chapters.map((chapter) => ({ chapter, words: wordsIn(draft.book, chapter) }));
    const total = lengths.reduce((sum, { words }) => sum + words, 0);
    const [longest] = lengths.length > 1 ? heaviest(lengths, 1, ({ words }) => words) : [];
    const peak = longest ? ` The longest is ${longest.chapter.page.link()}, with ${count(longest.words, "word")}.` : "";
    page.lead.push(`${count(total, "word")} in ${count(lengths.length, "chapter")}.${peak}`);
    for (const [at, chapter] of draft.chapters.entries()) {
        const part = literal(chapter.chapter.part ?? "Chapters");
        if (!page.has(part))
            page.add(part, "| Chapter | Words | Speech | Most named | Main event |", "| --- | --: | --: | --- | --- |");
        page.add(part, chapterRow(draft, chapter, at));
    }
    return page;
}
function arcs(draft) {
    const { graph, pages } = draft;
    const page = analysisPage("Arcs");
    page.lead.push("How feelings and ties change. Each character's note has the quotations.");
    for (const { id, trajectory } of nodesOf(graph, "character")) {
        const person = pages.get(id);
        const turns = trajectory.filter(({ emotion }, at) => emotion !== trajectory[at - 1]?.emotion);
        if (person?.subject.folder !== MAJOR_FOLDER || turns.length < 2)
            continue;
        const course = turns.map(({ emotion, quote }) => `${emotion} ${context(quote.citation)}`);
        page.add("Feelings", `- ${person.link()}: ${course.join(" → ")}`);
    }
    const changing = edgesOf(graph, "relationship").filter(({ evolution }) => evolution.length > 1);
    for (const tie of changing.slice(0, MOST.ties)) {
        const [one, other] = [pages.get(tie.source), pages.get(tie.target)];
        const steps = stagesOf(tie).map(({ words, quote }) => `  - ${statement(words)}: ${cited(quote)}`);
        if (one && other)
            page.add("Ties", `- ${one.link()} and ${other.link()}`, ...steps);
    }
    return page.has("Feelings") || page.has("Ties") ? page : undefined;
}
/** What the graph calls parallel, and then each event with the last one of its kind in another chapter. */
function parallelEvents(draft) {
    const events = eventsOf(draft);
    const chapterOf = ({ evidence }) => chapterPageAt(draft, evidence[0].start);
    const given = edgesOf(draft.graph, "parallel").map(({ source, target, type }) => ({
        kind: type,
        pair: events.filter(({ id }) => id === source || id === target),
    }));
    const repeated = events.flatMap((event, at) => {
        const earlier = events
            .slice(0, at)
            .findLast((other) => other.type === event.type && chapterOf(other) !== chapterOf(event));
        return earlier && !EVERYDAY.includes(event.type) ? { kind: `${event.type} again`, pair: [earlier, event] } : [];
    });
    const weight = ({ pair }) => Math.min(...pair.map(({ salience }) => salience));
    return heaviest([...given, ...repeated].filter(({ pair }) => pair.length === 2), MOST.parallels, weight);
}
function parallels(draft) {
    const page = analysisPage("Parallels");
    page.lead.push("Chapters to read side by side, because the same kind of thing happens in both.");
    for (const { kind, pair } of parallelEvents(draft)) {
        const [one, other] = pair.map(({ evidence }) => chapterPageAt(draft, evidence[0].start)?.page);
        if (!one || !other || one === other)
            continue;
        one.relate("parallels", other, "parallels", kind);
        const heading = `${one.link()} and ${other.link()}: ${kind}`;
        for (const event of pair)
            page.observe(heading, "event", eventWords(draft, event), event.evidence[0]);
    }
    return page.quotes.length ? page : undefined;
}
function addPlot(draft, page) {
    const { graph } = draft;
    for (const event of heaviest(eventsOf(draft), MOST.mainEvents, ({ salience }) => salience)) {
        page.observe("The story", "event", eventWords(draft, event), event.evidence[0]);
    }
    for (const { label, evidence, resolution } of nodesOf(graph, "tension")) {
        page.observe("Conflicts", resolution ? "resolution" : "question", statement(label), resolution ?? evidence[0]);
    }
}
export function addAnalysis(draft) {
    const { book, graph, horizon } = draft;
    const subject = { key: OVERVIEW, type: "Analysis", name: "Overview", heading: book.title, folder: "analysis" };
    const overview = new Page(subject, ["Contents"]);
    const { whole, label } = describeHorizon(book, horizon);
    overview.lead.push(`${book.author ? `By ${literal(book.author)}. ` : ""}These notes cover ${whole ? "the whole book" : `the book up to ${literal(label)}`}. ` +
        `The ${graph.analyser} analyser can be wrong, so its statements come with the book's own words.`, ...(graph.notice ? [literal(graph.notice)] : []), "Write your own thoughts at the end of any note. They are kept when the notes are made again.");
    addPlot(draft, overview);
    for (const page of [overview, structure(draft), arcs(draft), parallels(draft)]) {
        if (page)
            draft.pages.set(page.subject.key, page);
    }
}
/** Links the overview to every other note. It comes last, when all of them are known. */
export function addContents(draft) {
    const overview = draft.pages.get(OVERVIEW);
    const [major, minor] = [true, false].map((wanted) => pagesOfType(draft, "Character").filter(({ subject }) => (subject.folder === MAJOR_FOLDER) === wanted));
    const groups = {
        "Main characters": major,
        Themes: pagesOfType(draft, "Theme"),
        Symbols: pagesOfType(draft, "Symbol"),
        "Literary devices": pagesOfType(draft, "LiteraryDevice"),
        Places: pagesOfType(draft, "Location"),
        "Other characters": minor,
    };
    const analyses = pagesOfType(draft, "Analysis").filter((page) => page !== overview);
    const first = draft.chapters[0]?.page;
    overview.add("Contents", `- **Start with** ${listOf([...analyses, ...(first ? [first] : [])].map((page) => page.link()), "or")}`);
    for (const [label, pages] of Object.entries(groups)) {
        if (pages?.length)
            overview.add("Contents", `- **${label}:** ${linksTo(pages)}`);
    }
    for (const page of analyses)
        page.relate("part_of", overview, "includes");
}
