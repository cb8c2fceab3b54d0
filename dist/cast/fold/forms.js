import { isGivenName } from "../english/given-names.js";
import { TITLES } from "../english/titles.js";
import { Cue, has } from "../scan/observations.js";
import { parseName } from "./names.js";
export const tally = (mentions, cue) => mentions.reduce((total, mention) => total + (has(mention, cue) ? 1 : 0), 0);
export const shareOf = (mentions, cue) => tally(mentions, cue) / Math.max(1, mentions.length);
export const isCapitals = (written) => written === written.toUpperCase();
export const mostMentionedFirst = (a, b) => b.mentions.length - a.mentions.length;
/** The first words of names that are capitalised where grammar does not call for it. */
function provenWords(text, { paragraphs }) {
    const proven = new Set();
    for (const { sightings } of paragraphs) {
        for (const sighting of sightings) {
            if (!has(sighting, Cue.opening | Cue.common))
                proven.add(text.slice(sighting.start, sighting.end).split(" ", 2).join(" "));
        }
    }
    return proven;
}
const LONGEST_SECTION = 40_000;
function sectionsOf({ paragraphs }) {
    let section = 0;
    let [first] = paragraphs;
    return paragraphs.map((paragraph) => {
        if (first?.chapter !== paragraph.chapter || paragraph.start - first.start > LONGEST_SECTION) {
            first = paragraph;
            section++;
        }
        return section;
    });
}
/** Gathers sightings by name. "Presently Alice" loses its first word here, since that has been seen in lower case. */
export function formsOf(text, observed) {
    const lowerCase = new Set(observed.lowerCase.map(([word]) => word));
    const proven = provenWords(text, observed);
    const forms = new Map();
    const byWriting = new Map();
    const formOf = (written) => {
        let form = byWriting.get(written);
        if (form)
            return form;
        const name = parseName(written);
        form = forms.get(name.key) ?? { ...name, mentions: [], everyday: lowerCase.has(name.words[0] ?? "") };
        forms.set(name.key, form);
        byWriting.set(written, form);
        return form;
    };
    const strayLength = (written, cues) => {
        const [head = "", second] = written.split(" ", 2);
        const word = head.toLowerCase();
        if (!second || TITLES.has(word) || word.endsWith("."))
            return 0;
        // "In June Ann married": two names have run together.
        if (cues & Cue.located)
            return cues & Cue.subject && isGivenName(second.toLowerCase()) && !isGivenName(word) ? head.length + 1 : 0;
        if (proven.has(`${head} ${second}`))
            return 0;
        const ordinary = lowerCase.has(word) || (/(?:ly|ing)$/.test(word) && !proven.has(head));
        return ordinary && !(isGivenName(word) && proven.has(head)) ? head.length + 1 : 0;
    };
    const sections = sectionsOf(observed);
    for (const [paragraph, { sightings }] of observed.paragraphs.entries()) {
        const section = sections[paragraph] ?? 0;
        for (const { start, end, cues, sentence } of sightings) {
            const stray = cues & (Cue.opening | Cue.located) ? strayLength(text.slice(start, end), cues) : 0;
            const written = text.slice(start + stray, end);
            const form = formOf(written);
            form.mentions.push({
                start: start + stray,
                end,
                cues: stray ? cues & ~(Cue.opening | Cue.located) : cues,
                sentence,
                section,
                paragraph,
                written,
                form,
            });
        }
    }
    return forms;
}
