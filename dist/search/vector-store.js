import { allKeysOf, KEYS_AN_OWNER, rowKey } from "./index-file.js";
/** A byte for each dimension. A cosine does not mind the scale. */
export function quantize(vector) {
    let largest = 0;
    for (let at = 0; at < vector.length; at++)
        largest = Math.max(largest, Math.abs(vector[at] ?? 0));
    const bytes = new Int8Array(vector.length);
    for (let at = 0; at < vector.length; at++)
        bytes[at] = Math.round((127 * (vector[at] ?? 0)) / largest);
    return bytes;
}
export function vectorSets(db, embedder) {
    const sets = db.prepare("select id, book, width, complete from vector_sets where embedder = ?");
    return new Map(sets.all(embedder).map((set) => [set.book, set]));
}
/** Drops a book's vectors from one embedder, or from all. */
export function dropVectors(db, book, embedder = null) {
    const sets = db.prepare("delete from vector_sets where book = ? and embedder = coalesce(?, embedder) returning id");
    for (const id of sets.pluck().all(book, embedder)) {
        db.prepare("delete from vectors where key between ? and ?").run(...allKeysOf(id));
    }
}
/** The end of the last passage that has its vector. */
export function embeddedUpTo(db, set) {
    if (!set)
        return 0;
    const last = db.prepare("select max(key) from vectors where key between ? and ?").pluck();
    return (last.get(...allKeysOf(set.id)) ?? 0) % KEYS_AN_OWNER;
}
export function addVectors(db, { book, embedder, passages, vectors, last }) {
    const id = db
        .prepare(`insert into vector_sets (book, embedder, width, complete) values (?, ?, ?, ?)
       on conflict do update set complete = excluded.complete returning id`)
        .pluck()
        .get(book, embedder, vectors[0]?.length ?? 0, Number(last));
    const insert = db.prepare("insert into vectors (key, start, vector) values (?, ?, ?)");
    for (const [at, { start, end }] of passages.entries())
        insert.run(rowKey(id, end), start, vectors[at]);
}
/** The passages nearest to `query`. A passage's key is its end, so those past the horizon are never read. */
export function nearest(db, set, query, horizon, most) {
    return db
        .prepare(`select start, key % ${KEYS_AN_OWNER} as end, 1 - vec_distance_cosine(vec_int8(vector), vec_int8(?)) as cosine
       from vectors where key between ? and ? order by cosine desc, key limit ?`)
        .all(query, rowKey(set.id, 0), rowKey(set.id, horizon), most)
        .filter(({ cosine }) => cosine > 0);
}
