import { crc32 } from "node:zlib";
import type { Database } from "better-sqlite3";
import type { Book } from "../book/book.ts";
import { allKeysOf, DamagedIndex, rowKey } from "./index-file.ts";
import { Layout } from "./layout.ts";
import { indexable } from "./terms.ts";
import { dropVectors } from "./vector-store.ts";

export interface StoredBook {
  id: number;
  book: string;
  stamp: string;
}

export const stampOf = (book: Book): string => `${book.fingerprint} ${book.language}`;

export function storedBooks(db: Database): Map<string, StoredBook> {
  const rows = db.prepare<[], StoredBook>("select id, book, stamp from books").all();
  return new Map(rows.map((row) => [row.book, row]));
}

export function dropBook(db: Database, book: string): void {
  const id = db.prepare<[string], number>("delete from books where book = ? returning id").pluck().get(book);
  if (id !== undefined) db.prepare("delete from sentences where rowid between ? and ?").run(...allKeysOf(id));
  dropVectors(db, book);
}

/** Does the slow part at once, and returns the write, so that other processes wait only for that. */
export function prepareBook(book: Book): (db: Database) => void {
  const layout = Layout.of(book);
  const terms = Array.from(layout.starts, (start, at) =>
    indexable(book.text.slice(start, layout.ends[at]), book.language),
  );
  return (db) => {
    if (storedBooks(db).get(book.id)?.stamp === stampOf(book)) return;
    dropBook(db, book.id);
    const { lastInsertRowid: id } = db
      .prepare("insert into books (book, stamp, layout, checksum) values (?, ?, ?, ?)")
      .run(book.id, stampOf(book), layout.bytes, crc32(layout.bytes));
    const insert = db.prepare("insert into sentences (rowid, terms) values (?, ?)");
    for (const [at, sentence] of terms.entries()) insert.run(rowKey(Number(id), at), sentence);
  };
}

export function readLayout(db: Database, { id }: StoredBook): Layout {
  const row = db
    .prepare<[number], { layout: Buffer; checksum: number }>("select layout, checksum from books where id = ?")
    .get(id);
  if (!Buffer.isBuffer(row?.layout) || crc32(row.layout) !== row.checksum)
    throw new DamagedIndex("a checksum is wrong");
  return Layout.fromBytes(row.layout);
}
