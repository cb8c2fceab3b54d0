import { nameKey } from "../../notes/file-names.ts";
import { stemOf } from "../../notes/places.ts";
import { listIn, textIn } from "../../notes/syntax.ts";
import type { Binder } from "../binder.ts";
import { context, linkByName, literal, Page } from "../page.ts";
import { LOW_CONFIDENCE } from "../pages/subjects.ts";
import { saveRecord } from "../record.ts";
import { schemaIn } from "../schema.ts";
import { type Stated, stated } from "./finding.ts";
import { schemaNoteOf } from "./schemas.ts";
import type { Observation } from "./statements.ts";

export const isReport = (key: string): boolean => key.startsWith("report:");

export interface Report {
  title: string;
  /** In the vault. */
  path: string;
  entries: number;
}

interface Topic {
  title: string;
  about: string;
  /** Markdown, one line an entry. */
  entriesIn(note: Stated, schemas: readonly Stated[]): string[];
}

const shown = ({ value, context: basis }: Observation): string =>
  `${literal(value)}${basis ? ` ${context(basis)}` : ""}`;

const marked = ({ observations }: Stated, ...marks: string[]): string[] =>
  observations
    .filter(({ category, tags }) => marks.some((mark) => mark === category.toLowerCase() || tags.includes(mark)))
    .map(shown);

/** A field that holds one value, and has been given two. */
function clashes(note: Stated, schemas: readonly Stated[]): string[] {
  const { fields } = schemaIn(schemaNoteOf(note, schemas)?.data ?? {});
  return fields
    .filter(({ repeats }) => !repeats)
    .flatMap(({ name }) => {
      const observed = note.observations.filter(({ category }) => category === name).map(({ value }) => value);
      const values = new Map(
        [...listIn([note.data[name]]), ...observed].map((value) => [nameKey(value), `‘${literal(value)}’`]),
      );
      return values.size > 1 ? `${literal(name)} is given as ${[...values.values()].join(" and as ")}` : [];
    });
}

const TOPICS: Topic[] = [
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
export const statedIn = ({ notes }: Binder): Stated[] =>
  notes.filter(({ key }) => !isReport(key ?? "")).map(({ file }) => stated(file));

export async function writeReports(binder: Binder, book: string): Promise<Report[]> {
  const { vault, wiki } = binder;
  const { upto, revision } = wiki.record;
  const notes = statedIn(binder);
  const schemas = notes.filter(({ type }) => type === "schema");
  const reports: Report[] = [];
  for (const { title, about, entriesIn } of TOPICS) {
    const key = `report:${title.toLowerCase().replace(" ", "-")}`;
    const page = new Page({ key, type: "report", name: title, folder: "reports" });
    const sources = notes
      .map((note) => ({ note, entries: entriesIn(note, schemas) }))
      .filter(({ entries }) => entries.length);
    page.lead.push(about, ...(sources.length ? [] : ["There are none so far."]));
    for (const { note, entries } of sources.sort((a, b) =>
      a.note.path.localeCompare(b.note.path, "en", { numeric: true }),
    )) {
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
