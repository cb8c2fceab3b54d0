import type { Database } from "better-sqlite3";
import type { Span } from "../book/book.ts";
import { allKeysOf, KEYS_AN_OWNER, rowKey } from "./index-file.ts";

/** One book's vectors from one embedder. Processes with different embedders share an index without undoing each other. */
export interface VectorSet {
  id: number;
  book: string;
  width: number;
  complete: 0 | 1;
}

export interface Neighbour extends Span {
  cosine: number;
}

/** A byte for each dimension. A cosine does not mind the scale. */
export function quantize(vector: ArrayLike<number>): Int8Array {
  let largest = 0;
  for (let at = 0; at < vector.length; at++) largest = Math.max(largest, Math.abs(vector[at] ?? 0));
  const bytes = new Int8Array(vector.length);
  for (let at = 0; at < vector.length; at++) bytes[at] = Math.round((127 * (vector[at] ?? 0)) / largest);
  return bytes;
}

export function vectorSets(db: Database, embedder: string): Map<string, VectorSet> {
  const sets = db.prepare<[string], VectorSet>("select id, book, width, complete from vector_sets where embedder = ?");
  return new Map(sets.all(embedder).map((set) => [set.book, set]));
}

/** Drops a book's vectors from one embedder, or from all. */
export function dropVectors(db: Database, book: string, embedder: string | null = null): void {
  const sets = db.prepare<[string, string | null], number>(
    "delete from vector_sets where book = ? and embedder = coalesce(?, embedder) returning id",
  );
  for (const id of sets.pluck().all(book, embedder)) {
    db.prepare("delete from vectors where key between ? and ?").run(...allKeysOf(id));
  }
}

/** The end of the last passage that has its vector. */
export function embeddedUpTo(db: Database, set: VectorSet | undefined): number {
  if (!set) return 0;
  const last = db.prepare<bigint[], number | null>("select max(key) from vectors where key between ? and ?").pluck();
  return (last.get(...allKeysOf(set.id)) ?? 0) % KEYS_AN_OWNER;
}

export interface VectorBatch {
  book: string;
  embedder: string;
  passages: readonly Span[];
  vectors: readonly Int8Array[];
  last: boolean;
}

export function addVectors(db: Database, { book, embedder, passages, vectors, last }: VectorBatch): void {
  const id = db
    .prepare(
      `insert into vector_sets (book, embedder, width, complete) values (?, ?, ?, ?)
       on conflict do update set complete = excluded.complete returning id`,
    )
    .pluck()
    .get(book, embedder, vectors[0]?.length ?? 0, Number(last)) as number;
  const insert = db.prepare("insert into vectors (key, start, vector) values (?, ?, ?)");
  for (const [at, { start, end }] of passages.entries()) insert.run(rowKey(id, end), start, vectors[at]);
}

/** The passages nearest to `query`. A passage's key is its end, so those past the horizon are never read. */
export function nearest(db: Database, set: VectorSet, query: Int8Array, horizon: number, most: number): Neighbour[] {
  return db
    .prepare<unknown[], Neighbour>(
      `select start, key % ${KEYS_AN_OWNER} as end, 1 - vec_distance_cosine(vec_int8(vector), vec_int8(?)) as cosine
       from vectors where key between ? and ? order by cosine desc, key limit ?`,
    )
    .all(query, rowKey(set.id, 0), rowKey(set.id, horizon), most)
    .filter(({ cosine }) => cosine > 0);
}
