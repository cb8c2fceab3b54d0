import type { Book } from "../book/book.ts";
import { freeName, nameKey, safeName } from "../notes/file-names.ts";
import { reachedAt } from "../notes/reach.ts";
import { bookFolder } from "../vault/books.ts";
import type { FrontMatter } from "../vault/front-matter.ts";
import type { Vault } from "../vault/vault.ts";
import type { Preset } from "./presets.ts";

/** What was last generated for a note. Whatever differs from it now is a person's. */
export interface NoteRecord {
  /** Relative to the wiki's folder. */
  path: string;
  /** True once a person has chosen the path. */
  moved?: boolean;
  name: string;
  data: FrontMatter;
  /** A checksum for each line of the block. */
  lines: number[];
}

/** `wiki.json`, in the wiki's folder. */
export interface WikiRecord {
  reader: string;
  upto: number;
  revision: number;
  preset: Preset;
  /** Ends every file name, and is unique in the vault, so that no link can lead into another wiki. */
  label: string;
  notes: Record<string, NoteRecord>;
  canvases: Record<string, { path: string; checksum: number }>;
}

export interface Wiki {
  /** Relative to the vault. */
  folder: string;
  record: WikiRecord;
}

export const WIKI_LOCK = "wiki";
const MOST_LABEL_BYTES = 40;

const recordFile = (folder: string): string => `${folder}/wiki.json`;

export const saveRecord = (vault: Vault, { folder, record }: Wiki): string =>
  vault.writeJson(recordFile(folder), record);

export function wikisOf(vault: Vault, book: string): Wiki[] {
  return vault
    .list(bookFolder(book))
    .map((name) => `${bookFolder(book)}/${name}`)
    .filter((folder) => vault.has(recordFile(folder)))
    .map((folder) => ({ folder, record: vault.readJson<WikiRecord>(recordFile(folder)) as WikiRecord }));
}

/** The reader's furthest wiki that holds nothing past the horizon. */
export function wikiFor(vault: Vault, book: Book, reader: string, horizon: number): Wiki | undefined {
  return wikisOf(vault, book.id)
    .filter(({ record }) => record.reader === reader && reachedAt(vault, book, horizon)(record))
    .sort((a, b) => b.record.revision - a.record.revision || b.record.upto - a.record.upto)[0];
}

/** A wiki that is not saved yet, with a folder and a label of its own. */
export function newWiki(vault: Vault, book: Book, reader: string): Wiki {
  const names = new Set(vault.list(bookFolder(book.id)).map(nameKey));
  const name = freeName((suffix) => `wiki${suffix.replace(" ", "-")}`, names);
  const labels = vault.list("books").flatMap((id) => wikisOf(vault, id).map(({ record }) => nameKey(record.label)));
  const title = safeName(book.title.replace(/(?<=.{3})[:;(].*/, "").replace(/[()]/g, ""), MOST_LABEL_BYTES);
  const label = freeName((suffix) => title + suffix, new Set(labels));
  return {
    folder: `${bookFolder(book.id)}/${name}`,
    record: { reader, upto: 0, revision: book.revision, preset: "novel", label, notes: {}, canvases: {} },
  };
}
