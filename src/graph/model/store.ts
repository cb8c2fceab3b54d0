import { type Book, type Span, storySpan } from "../../book/book.ts";
import { sha256 } from "../../common/hash.ts";
import { NarrativeError } from "../../errors.ts";
import { bookFolder } from "../../vault/books.ts";
import type { Vault } from "../../vault/vault.ts";
import type { Section } from "./notes.ts";

const VERSION = 1;
const OPENING_LENGTH = 80;

/** `opening` and `hash` find the section's text again in another revision. */
interface SectionRecord extends Section {
  version: number;
  opening: string;
  hash: string;
}

const folderOf = (book: Book): string => `${bookFolder(book.id)}/analysis`;

const hashOf = (text: string, { start, end }: Span): string => sha256(text.slice(start, end), 16);

export function saveSection(vault: Vault, book: Book, section: Section): void {
  const { start, end } = section;
  const opening = book.text.slice(start, Math.min(end, start + OPENING_LENGTH));
  const record: SectionRecord = { version: VERSION, opening, hash: hashOf(book.text, section), ...section };
  vault.writeJson(`${folderOf(book)}/${start}-${record.hash}.json`, record);
}

function readRecord(vault: Vault, file: string): SectionRecord {
  const record = vault.readJson<SectionRecord | null>(file);
  if (record?.version === VERSION && record.opening && record.start < record.end) return record;
  throw new NarrativeError(
    "vault_failed",
    `${vault.path(file)} is not a section's analysis that this version can read.`,
    "Update openclaw-narrative, or move the file away.",
  );
}

/** Where the record's text stands in this revision, if it is there unchanged. */
function placeOf({ text }: Book, record: SectionRecord): Span | undefined {
  const spanFrom = (start: number): Span => ({ start, end: start + record.end - record.start });
  if (hashOf(text, record) === record.hash) return spanFrom(record.start);
  for (let at = text.indexOf(record.opening); at >= 0; at = text.indexOf(record.opening, at + 1)) {
    if (hashOf(text, spanFrom(at)) === record.hash) return spanFrom(at);
  }
  return undefined;
}

/** Every section of this revision that a model has been asked about, in order and without overlap. */
export function savedSections(vault: Vault, book: Book): Section[] {
  const story = storySpan(book);
  const placed = vault
    .list(folderOf(book))
    .filter((name) => /^\d+-[0-9a-f]+\.json$/.test(name))
    .map((name) => readRecord(vault, `${folderOf(book)}/${name}`))
    .flatMap((record): Section[] => {
      const { model, notes, dropped, skipped } = record;
      const place = placeOf(book, record);
      return place && place.end > story.start && place.start < story.end
        ? [{ ...place, model, notes, dropped, skipped }]
        : [];
    });
  const kept: Section[] = [];
  // Notes win over the record of an earlier failure at the same place.
  for (const section of placed.sort((a, b) => Number(!a.notes) - Number(!b.notes))) {
    if (!kept.some(({ start, end }) => start < section.end && section.start < end)) kept.push(section);
  }
  return kept.sort((a, b) => a.start - b.start);
}
