import { clip, escapeMarkdown } from "../wording.js";
import { sentenceCase } from "./lexicon/grammar.js";
import { arcsSection, causesSection, charactersSection, eventsSection, parallelsSection, placesSection, revealsSection, tensionsSection, themesSection, tiesSection, } from "./sections.js";
const ALL = Number.POSITIVE_INFINITY;
const line = (text) => escapeMarkdown(clip(text, 600));
function entryLines({ statement, quotes }) {
    return [
        `- **${line(sentenceCase(statement))}**`,
        ...quotes.map(({ lead, quote }) => `  - ${lead ? `*${lead}*: ` : ""}${line(quote.text)} (${line(quote.citation)})`),
    ];
}
/** The graph as a Markdown page for people. */
export function reportOf(title, graph) {
    const sections = [
        charactersSection(graph, 30),
        revealsSection(graph, ALL),
        tiesSection(graph, 40),
        eventsSection(graph, 150),
        causesSection(graph, 40),
        parallelsSection(graph, 12),
        tensionsSection(graph, 30),
        arcsSection(graph, 8, 6),
        themesSection(graph, ALL),
        placesSection(graph, 15),
    ].filter(({ entries }) => entries.length);
    const blocks = [
        `# ${line(title)}`,
        `Made by ${graph.analyser === "model" ? "a model" : "the built-in analyser"}. Under each statement are the book's own words for it. This page is written anew by \`analyze\`: keep your own notes elsewhere.`,
        ...(graph.notice ? [graph.notice] : []),
        ...sections.flatMap(({ heading, entries }) => [`## ${heading}`, entries.flatMap(entryLines).join("\n")]),
    ];
    return `${blocks.join("\n\n")}\n`;
}
