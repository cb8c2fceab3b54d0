import { nameKey } from "../../notes/file-names.js";
import { stemOf } from "../../notes/places.js";
import { listIn, textIn } from "../../notes/syntax.js";
import { context, linkByName, literal, Page } from "../page.js";
import { LOW_CONFIDENCE } from "../pages/subjects.js";
import { saveRecord } from "../record.js";
import { schemaIn } from "../schema.js";
import { stated } from "./finding.js";
import { schemaNoteOf } from "./schemas.js";
export const isReport = (key) => key.startsWith("report:");
const shown = ({ value, context: basis }) => `${literal(value)}${basis ? ` ${context(basis)}` : ""}`;
const marked = ({ observations }, ...marks) => observations
    .filter(({ category, tags }) => marks.some((mark) => mark === category.toLowerCase() || tags.includes(mark)))
    .map(shown);
/** A field that holds one value, and has been given two. */
function clashes(note, schemas) {
    const { fields } = schemaIn(schemaNoteOf(note, schemas)?.data ?? {});
    return fields
        .filter(({ repeats }) => !repeats)
        .flatMap(({ name }) => {
        const observed = note.observations.filter(({ category }) => category === name).map(({ value }) => value);
        const values = new Map([...listIn([note.data[name]]), ...observed].map((value) => [nameKey(value), `‘${literal(value)}’`]));
        return values.size > 1 ? `${literal(name)} is given as ${[...values.values()].join(" and as ")}` : [];
    });
}
const TOPICS = [
    {
        title: "Contradictions",
        about: "Fields that have been given two values, and observations marked `[contradiction]`.",
        entriesIn: (note, schemas) => [...clashes(note, schemas), ...marked(note, "contradiction")],
    },
    {
        title: "Open questions",
        about: "Observations marked `[question]` or `[ambiguity]`. Each is as it stood where it was raised.",
        entriesIn: (note) => marked(note, "question", "ambiguity"),
    },
    {
        title: "Low confidence",
        about: `Observations tagged \`#${LOW_CONFIDENCE}\`: hearsay, and what a model or you were unsure of.`,
        entriesIn: (note) => marked(note, LOW_CONFIDENCE),
    },
];
/** Every note but the reports, which only repeat the others. */
export const statedIn = ({ notes }) => notes.filter(({ key }) => !isReport(key ?? "")).map(({ file }) => stated(file));
export async function writeReports(binder, book) {
    const { vault, wiki } = binder;
    const { upto, revision } = wiki.record;
    const notes = statedIn(binder);
    const schemas = notes.filter(({ type }) => type === "schema");
    const reports = [];
    for (const { title, about, entriesIn } of TOPICS) {
        const key = `report:${title.toLowerCase().replace(" ", "-")}`;
        const page = new Page({ key, type: "report", name: title, folder: "reports" });
        const sources = notes
            .map((note) => ({ note, entries: entriesIn(note, schemas) }))
            .filter(({ entries }) => entries.length);
        page.lead.push(about, ...(sources.length ? [] : ["There are none so far."]));
        for (const { note, entries } of sources.sort((a, b) => a.note.path.localeCompare(b.note.path, "en", { numeric: true }))) {
            const name = textIn(listIn(note.data.aliases)[0]) ?? stemOf(note.path);
            page.add(linkByName(binder.targetOf(note.path), name), ...entries.map((entry) => `- ${entry}`));
        }
        await binder.place(page);
        // A person's own note may go further than the wiki, and then so does a report that repeats it.
        const inStep = sources.every(({ note: { data } }) => data.upto === upto && data.revision === revision);
        await binder.write(page, inStep ? { book, upto, revision } : { book });
        const entries = sources.reduce((sum, source) => sum + source.entries.length, 0);
        reports.push({ title, path: `${wiki.folder}/${wiki.record.notes[key]?.path}`, entries });
    }
    saveRecord(vault, wiki);
    return reports;
}
