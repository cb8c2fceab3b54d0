import { crc32 } from "node:zlib";
import { allKeysOf, DamagedIndex, rowKey } from "./index-file.js";
import { Layout } from "./layout.js";
import { indexable } from "./terms.js";
import { dropVectors } from "./vector-store.js";
export const stampOf = (book) => `${book.fingerprint} ${book.language}`;
export function storedBooks(db) {
    const rows = db.prepare("select id, book, stamp from books").all();
    return new Map(rows.map((row) => [row.book, row]));
}
export function dropBook(db, book) {
    const id = db.prepare("delete from books where book = ? returning id").pluck().get(book);
    if (id !== undefined)
        db.prepare("delete from sentences where rowid between ? and ?").run(...allKeysOf(id));
    dropVectors(db, book);
}
/** Does the slow part at once, and returns the write, so that other processes wait only for that. */
export function prepareBook(book) {
    const layout = Layout.of(book);
    const terms = Array.from(layout.starts, (start, at) => indexable(book.text.slice(start, layout.ends[at]), book.language));
    return (db) => {
        if (storedBooks(db).get(book.id)?.stamp === stampOf(book))
            return;
        dropBook(db, book.id);
        const { lastInsertRowid: id } = db
            .prepare("insert into books (book, stamp, layout, checksum) values (?, ?, ?, ?)")
            .run(book.id, stampOf(book), layout.bytes, crc32(layout.bytes));
        const insert = db.prepare("insert into sentences (rowid, terms) values (?, ?)");
        for (const [at, sentence] of terms.entries())
            insert.run(rowKey(Number(id), at), sentence);
    };
}
export function readLayout(db, { id }) {
    const row = db
        .prepare("select layout, checksum from books where id = ?")
        .get(id);
    if (!Buffer.isBuffer(row?.layout) || crc32(row.layout) !== row.checksum)
        throw new DamagedIndex("a checksum is wrong");
    return Layout.fromBytes(row.layout);
}
