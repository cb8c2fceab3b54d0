import { renderQuote } from "../book/quote.js";
import { count, escapeMarkdown, percent, singleSpaced } from "../wording.js";
import { engagementChart } from "./chart.js";
const OUTCOMES = { right: "Right", partly: "Partly right", wrong: "Wrong", answered: "Answered" };
export function asMarkdown(sections, level) {
    const blocks = sections.flatMap(({ heading, paragraphs = [], items = [], figure }) => [
        `${level} ${escapeMarkdown(heading)}`,
        figure && ["```text", ...figure, "```"].join("\n"),
        ...paragraphs.map(escapeMarkdown),
        items.map((item) => `- ${escapeMarkdown(singleSpaced(item))}`).join("\n"),
    ]);
    return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
export function asText(sections) {
    const written = sections.map(({ heading, paragraphs = [], items = [], figure = [] }) => [heading.toUpperCase(), ...figure, ...paragraphs, ...items.map((item) => `• ${singleSpaced(item)}`)].join("\n"));
    return written.join("\n\n");
}
const evidence = ({ note, quote }) => `${note} ${renderQuote(quote)}`.trim();
/** `ledger` gives the words of the entries that this step settles. */
export function reflectionSections(step, ledger) {
    const { comprehension, reactions, craft, lensNote, guesses, engagement } = step;
    const revisions = [
        ...step.revisions.map(({ believed, now, why }) => `Before: ${believed} Now: ${now} Why: ${why}`),
        ...step.settled.map((settled) => {
            const guess = ledger.find(({ id }) => id === settled.id)?.text ?? "";
            return `${settled.id}: ${guess} → ${OUTCOMES[settled.outcome]}. ${evidence(settled)}`;
        }),
    ];
    const questions = guesses.map(({ id, kind, text, confidence }) => kind === "prediction" ? `${id}, ${percent(confidence)} sure: ${text}` : `${id}: ${text}`);
    const annotations = step.annotations.map(({ chunk, note }) => `On chunk ${chunk}: ${note}`);
    const lens = lensNote ? [`On the lens: ${lensNote}`] : [];
    return [
        { heading: "Comprehension", paragraphs: [comprehension] },
        { heading: "Reactions", paragraphs: [reactions, ...lens, `Engagement: ${engagement} of 10.`] },
        { heading: "Craft", paragraphs: [craft] },
        { heading: "Questions", paragraphs: questions.length ? [] : ["No new ones."], items: questions },
        { heading: "Revisions", paragraphs: revisions.length ? [] : ["Nothing to revise."], items: revisions },
        ...(annotations.length ? [{ heading: "Annotations", items: annotations }] : []),
    ];
}
export function synthesisSections({ arc, predictions, craft, lingering, assessment, rating, }) {
    return [
        { heading: "The Arc of Reading", paragraphs: [arc] },
        { heading: "Predictions and Surprises", paragraphs: [predictions] },
        { heading: "Craft Analysis", paragraphs: [craft] },
        { heading: "Lingering Questions", paragraphs: [lingering] },
        { heading: "Overall Assessment", paragraphs: [assessment] },
        { heading: "Rating", paragraphs: [`${rating} of 10`] },
    ];
}
export function describeEntry({ id, kind, chunk, confidence, text, settled }) {
    const odds = `${percent(confidence)} ${kind === "prediction" ? "sure" : "sure of an answer"}`;
    const ending = settled ? `${OUTCOMES[settled.outcome]} in chunk ${settled.chunk}. ${evidence(settled)}` : "Open.";
    return `${id} (chunk ${chunk}, ${odds}): ${text} → ${ending}`;
}
export function describeScore({ predictions, questions, accuracy, brier }) {
    const { right, partly, wrong, open } = predictions;
    const marks = accuracy === null || brier === null
        ? ""
        : ` Score ${percent(accuracy)}; Brier ${brier.toFixed(2)} (0 is perfect, 0.25 is guessing).`;
    return `Predictions: ${right} right, ${partly} partly right, ${wrong} wrong, ${open} open.${marks} Questions: ${questions.answered} answered, ${questions.open} open.`;
}
export function ledgerSection(entries, score, leftOut = 0) {
    const more = leftOut ? [`And ${count(leftOut, "other entry", "other entries")}, which "show --ledger" lists.`] : [];
    return { heading: "Ledger", paragraphs: [describeScore(score)], items: [...entries.map(describeEntry), ...more] };
}
export function engagementSection(points) {
    return { heading: "Engagement", figure: engagementChart(points) };
}
