import type { Database } from "better-sqlite3";
import type { Embedder } from "../search/embedder.ts";
import { DamagedIndex } from "../search/index-file.ts";
import { type Term, termsOf, tokensOf } from "../search/terms.ts";
import type { Chunk } from "./entry.ts";
import { type Catalogue, LANGUAGE, type StoredNote } from "./store.ts";

export interface NoteQuery {
  text: string;
  limit: number;
  /** Whether a note may be found at all. It is asked before anything is ranked. */
  admits(note: StoredNote): boolean;
  /** From 0 to 1: how much a hit loses for resembling a better one. */
  diversity: number;
  /** What a dated note's score is multiplied by. */
  ageFactor?(date: number): number;
}

export interface Meaning {
  embedder: Embedder;
  vector: Int8Array;
}

export interface Match extends Pick<Chunk, "line" | "endLine" | "text"> {
  note: StoredNote;
  /** From 0 to 1. */
  score: number;
}

interface Candidate {
  place: number;
  chunk: number;
  score: number;
}

/** Beside a word in the chunk itself, which counts 1. */
const WEIGHTS = { elsewhereInNote: 0.5, name: 1, phrase: 0.5 };
const USUAL_SIZE = 300;
const SIZE_PENALTY = 0.2;
const POOL = 100;

const rowsMatching = (db: Database, table: string, match: string): number[] =>
  JSON.parse(
    db.prepare(`select json_group_array(rowid) from ${table} where ${table} match ?`).pluck().get(match) as string,
  );

/** Scores in the manner of BM25, but a word's rarity is counted among the admitted notes only: the others have no effect. */
class WordScores {
  readonly #catalogue: Catalogue;
  readonly #admitted: Uint8Array;
  readonly #total: number;
  readonly #ofChunk: Float64Array;
  readonly #ofNote: Float64Array;
  readonly #found: Uint8Array;
  /** What a note that had every word would score. */
  #best = 0;

  constructor(catalogue: Catalogue, admitted: Uint8Array) {
    this.#catalogue = catalogue;
    this.#admitted = admitted;
    this.#total = admitted.reduce((sum, flag) => sum + flag, 0);
    this.#ofChunk = new Float64Array(catalogue.placeOfChunk.length);
    this.#ofNote = new Float64Array(admitted.length);
    this.#found = new Uint8Array(admitted.length);
  }

  add(db: Database, { match, weight, role }: Term): void {
    const { placeOfChunk, placeOfRow, sizeOfChunk } = this.#catalogue;
    const chunks = rowsMatching(db, "chunk_words", match).filter((id) => this.#admitted[placeOfChunk[id] ?? -1]);
    const named = rowsMatching(db, "note_words", match)
      .map((row) => placeOfRow.get(row) ?? -1)
      .filter((place) => this.#admitted[place]);
    const holding = new Set(named);
    for (const id of chunks) holding.add(placeOfChunk[id] as number);
    const rarity = Math.log(1 + (this.#total - holding.size + 0.5) / (holding.size + 0.5));
    const worth = rarity * (role === "phrase" ? WEIGHTS.phrase : weight);
    if (role === "word" || holding.size) this.#best += worth * (1 + WEIGHTS.elsewhereInNote + WEIGHTS.name);
    for (const id of chunks) {
      const length = 1 - SIZE_PENALTY + SIZE_PENALTY * Math.max(1, (sizeOfChunk[id] as number) / USUAL_SIZE);
      this.#ofChunk[id] = (this.#ofChunk[id] as number) + worth / length;
    }
    for (const place of named) this.#ofNote[place] = (this.#ofNote[place] as number) + worth * WEIGHTS.name;
    for (const place of holding) {
      this.#ofNote[place] = (this.#ofNote[place] as number) + worth * WEIGHTS.elsewhereInNote;
      if (role === "word") this.#found[place] = 1;
    }
  }

  /** Each note that has a word of the query, with its best chunk. */
  candidates(): Map<number, Candidate> {
    const { notes, placeOfChunk } = this.#catalogue;
    const candidates = new Map<number, Candidate>();
    for (const [place, { firstChunk }] of notes.entries()) {
      if (!this.#found[place]) continue;
      let chunk = firstChunk;
      for (let id = firstChunk; placeOfChunk[id] === place && this.#catalogue.sizeOfChunk[id]; id++) {
        if ((this.#ofChunk[id] as number) > (this.#ofChunk[chunk] as number)) chunk = id;
      }
      const score = ((this.#ofChunk[chunk] as number) + (this.#ofNote[place] as number)) / this.#best;
      candidates.set(place, { place, chunk, score });
    }
    return candidates;
  }
}

const byScore = (a: Candidate, b: Candidate): number => b.score - a.score || a.place - b.place;

/** Of these chunks or, for an embedder that can tell a paraphrase from nonsense, of all that are near enough. */
function cosines(db: Database, { embedder, vector }: Meaning, chunks: readonly number[]): [number, number][] {
  const among = embedder.floor ? "" : "and chunks.id in (select value from json_each(:chunks))";
  return db
    .prepare<object, [number, number]>(
      `select chunks.id, 1 - vec_distance_cosine(vec_int8(vector), vec_int8(:vector)) as cosine
       from chunks cross join vectors using (hash) where embedder = :embedder and cosine > :floor ${among}`,
    )
    .raw()
    .all({ vector, embedder: embedder.identity, floor: embedder.floor ?? 0, chunks: JSON.stringify(chunks) });
}

function addMeaning(candidates: Map<number, Candidate>, near: readonly Candidate[], weight: number): void {
  const nearest = new Map<number, Candidate>();
  for (const each of near.toSorted((a, b) => a.score - b.score || b.chunk - a.chunk)) nearest.set(each.place, each);
  for (const { place, chunk, score: cosine } of nearest.values()) {
    const known = candidates.get(place) ?? { place, chunk, score: 0 };
    candidates.set(place, { ...known, score: known.score + weight * cosine });
  }
  for (const candidate of candidates.values()) candidate.score /= 1 + weight;
}

/** Maximal marginal relevance. A paragraph that stands word for word in several notes is shown once. */
function diversified(matches: readonly Match[], { limit, diversity }: NoteQuery): Match[] {
  const top = matches[0]?.score || 1;
  let waiting = matches.map((match) => ({ match, words: new Set(tokensOf(match.text)), likeness: 0 }));
  const worth = ({ match, likeness }: (typeof waiting)[number]): number =>
    ((1 - diversity) * match.score) / top - diversity * likeness;
  const chosen: Match[] = [];
  while (waiting.length && chosen.length < limit) {
    const best = waiting.reduce((leader, each) => (worth(each) > worth(leader) ? each : leader));
    chosen.push(best.match);
    waiting = waiting.filter((each) => each !== best && !(diversity && each.match.text === best.match.text));
    for (const each of waiting) {
      const shared = each.words.intersection(best.words).size;
      each.likeness = Math.max(each.likeness, shared / (each.words.size + best.words.size - shared || 1));
    }
  }
  return chosen;
}

/** The best chunk of each of the best notes. */
export function rank(db: Database, catalogue: Catalogue, query: NoteQuery, meaning?: Meaning): Match[] {
  const { notes, placeOfChunk } = catalogue;
  const admitted = new Uint8Array(notes.map((note) => Number(note.firstChunk >= 0 && query.admits(note))));
  const scores = new WordScores(catalogue, admitted);
  for (const term of termsOf(query.text, [], LANGUAGE)) scores.add(db, term);
  const candidates = scores.candidates();
  const pool = (): Candidate[] => {
    const aged = [...candidates.values()].map((each) => {
      const date = query.ageFactor && notes[each.place]?.date;
      return date && query.ageFactor ? { ...each, score: each.score * query.ageFactor(date) } : each;
    });
    // Sorting numbers is far quicker than sorting thousands of candidates.
    const least = new Float64Array(aged.map(({ score }) => score)).sort().at(-POOL) ?? 0;
    return aged
      .filter(({ score }) => score >= least)
      .sort(byScore)
      .slice(0, POOL);
  };
  if (meaning) {
    const near = cosines(
      db,
      meaning,
      pool().map(({ chunk }) => chunk),
    )
      .map(([chunk, score]) => ({ place: placeOfChunk[chunk] as number, chunk, score }))
      .filter(({ place }) => admitted[place]);
    addMeaning(candidates, near, meaning.embedder.weight);
  }
  const read = db.prepare<[number], Omit<Match, "note" | "score">>(
    "select line, endLine, text from chunks where id = ?",
  );
  const matches = pool().map(({ place, chunk, score }) => {
    const found = read.get(chunk);
    if (!found) throw new DamagedIndex("a chunk is missing");
    return { ...found, note: notes[place] as StoredNote, score };
  });
  return diversified(matches, query);
}
