import { count } from "../wording.js";
import { chaptersLabel } from "./chart.js";
import { mostTelling } from "./ledger.js";
import { asText, engagementSection, ledgerSection, reflectionSections, synthesisSections, } from "./pages.js";
const ENTRIES_IN_CHAT = 6;
export function describeSummary({ title, lens, status, chunksRead, chunks, job, book }) {
    const all = count(chunks, "chunk");
    const progress = status === "complete" ? `read in ${all}` : `${chunksRead} of ${all} read`;
    const state = status === "complete" ? "" : job ? ", reading now" : ", not running";
    return `${title}: ${progress}${state}. Lens: ${lens ?? "none"}.${book ? "" : " From the sequential-read skill."}`;
}
function horizonNotice({ horizon, engagement, chunksRead, session }) {
    if (engagement.length === chunksRead)
        return undefined;
    const shown = engagement.length ? `this stops after chunk ${engagement.length}` : "no reflection can be shown yet";
    return `You are at ${horizon.label}, so ${shown}. For the rest, with spoilers: /sequential-read show ${session} --upto end`;
}
function sectionsOf(report, focus) {
    const { synthesisParts, reflection, ledger, score, engagement } = report;
    if (!reflection)
        return [];
    if (focus.ledger)
        return [ledgerSection(ledger, score)];
    const title = { heading: `Chunk ${reflection.chunk}, ${chaptersLabel(...reflection.chapters)}` };
    const latest = [title, ...reflectionSections(reflection, ledger)];
    if (focus.chunk)
        return latest;
    const telling = mostTelling(ledger, ENTRIES_IN_CHAT);
    return [
        ...(synthesisParts ? synthesisSections(synthesisParts) : latest),
        ledgerSection(telling, score, ledger.length - telling.length),
        engagementSection(engagement),
    ];
}
export function renderReport(report, focus = {}) {
    const heading = `${describeSummary(report)}\nSession ${report.session}, in ${report.path}`;
    return [heading, horizonNotice(report), asText(sectionsOf(report, focus))].filter(Boolean).join("\n\n");
}
