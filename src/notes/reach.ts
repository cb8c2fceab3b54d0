import { type Book, storySpan } from "../book/book.ts";
import { movedPosition } from "../book/moved-position.ts";
import { resolveHorizon, type Upto } from "../book/position.ts";
import { NarrativeError } from "../errors.ts";
import { type Bookmark, readBookmark } from "../vault/bookmarks.ts";
import { bookFolder, findBook, loadBook, readText } from "../vault/books.ts";
import { type FrontMatter, isMapping } from "../vault/front-matter.ts";
import type { Vault } from "../vault/vault.ts";
import { textIn } from "./syntax.ts";

/** A book that a note gives away, and how much of it. With no `upto` it is the whole. */
export interface Source {
  book: string;
  upto?: Upto;
  revision?: number;
}

function sourceIn(data: FrontMatter, book: string | undefined): Source[] {
  if (!book) return [];
  const revision = Number.isInteger(data.revision) ? (data.revision as number) : undefined;
  const { upto } = data;
  return [{ book: book.replace(/^\[\[|\]\]$/g, ""), upto: typeof upto === "number" ? upto : textIn(upto), revision }];
}

export function sourcesOf(path: string, data: FrontMatter): Source[] {
  const home = /^books\/([^/]+)\//.exec(path)?.[1];
  // YAML reads an unquoted [[link]] as a list within a list.
  const listed = [data.books, Array.isArray(data.book) ? data.book : []]
    .flat(3)
    .flatMap((item) => (isMapping(item) ? sourceIn(item, textIn(item.book)) : sourceIn({}, textIn(item))));
  const sources = [...sourceIn(data, textIn(data.book) ?? (listed.length ? undefined : home)), ...listed];
  return home && !sources.some(({ book }) => book === home) ? [...sources, { book: home }] : sources;
}

const placesInRevisions = new WeakMap<Book, Map<string, number>>();

/** Where a position of the present text lies in an earlier revision; 0 when that revision is not there. */
function placeIn(vault: Vault, book: Book, revision: number, position: number): number {
  if (revision === book.revision) return position;
  const places = placesInRevisions.get(book) ?? new Map<string, number>();
  const key = `${revision} ${position}`;
  const place =
    places.get(key) ?? orElse(0, () => movedPosition(book.text, readText(vault, book.id, revision), position));
  placesInRevisions.set(book, places.set(key, place));
  return place;
}

function orElse<T>(fallback: T, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof NarrativeError) return fallback;
    throw error;
  }
}

type Reached = (source: Omit<Source, "book">) => boolean;

/** Tells whether a reader at `horizon` has read all that a note was made from. In doubt, not. */
export function reachedAt(vault: Vault, book: Book, horizon: number): Reached {
  if (horizon >= storySpan(book).end) return () => true;
  const everyRevision = Array.from({ length: book.revision }, (_, at) => at + 1);
  return ({ upto, revision }) => {
    if (upto === undefined) return false;
    if (typeof upto === "string" && !/^\d+$/.test(upto))
      return orElse(Infinity, () => resolveHorizon(book, upto)) <= horizon;
    const isWithin = (each: number): boolean => Number(upto) <= placeIn(vault, book, each, horizon);
    return revision ? isWithin(revision) : everyRevision.every(isWithin);
  };
}

/** How far the one who asks may see into a book. Where that is the end, `load` need not be called. */
export type HorizonIn = (id: string, load: () => Book) => number;

/** The horizon of whoever is furthest behind in a book. */
export function earliestHorizon(vault: Vault, id: string, load: () => Book): number {
  const folder = `${bookFolder(id)}/bookmarks`;
  const files = vault.list(folder).filter((name) => name.endsWith(".json"));
  const readers = files.flatMap((name) => vault.readJson<Bookmark>(`${folder}/${name}`)?.reader ?? []);
  return Math.min(...readers.map((reader) => readBookmark(vault, load(), reader)?.position ?? Infinity));
}

interface View {
  id: string;
  reached: Reached;
}

/** Decides which notes one request may see. */
export class Gate {
  readonly #vault: Vault;
  readonly #horizonIn: HorizonIn;
  readonly #views = new Map<string, View>();

  constructor(vault: Vault, horizonIn: HorizonIn) {
    this.#vault = vault;
    this.#horizonIn = horizonIn;
  }

  admits(sources: readonly Source[]): boolean {
    return sources.every((source) => this.#viewOf(source.book).reached(source));
  }

  isAbout(sources: readonly Source[], id: string): boolean {
    return sources.some(({ book }) => this.#viewOf(book).id === id);
  }

  /** The ids of a note's books, which a person may have named by title. */
  booksOf(sources: readonly Source[]): string[] {
    return [...new Set(sources.map(({ book }) => this.#viewOf(book).id))];
  }

  #viewOf(name: string): View {
    if (!this.#views.has(name)) this.#views.set(name, this.#open(name));
    return this.#views.get(name) as View;
  }

  #open(name: string): View {
    try {
      const record = findBook(this.#vault, name);
      const load = (): Book => loadBook(this.#vault, record);
      const horizon = this.#horizonIn(record.id, load);
      return { id: record.id, reached: horizon === Infinity ? () => true : reachedAt(this.#vault, load(), horizon) };
    } catch (error) {
      if (!(error instanceof NarrativeError)) throw error;
      // A book that is not in the vault has no bookmark, and so holds nothing back. One that is unclear holds back all.
      return { id: name, reached: () => error.code === "not_found" };
    }
  }
}
