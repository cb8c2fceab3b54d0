import { type Book, bodyChapters, type Manuscript, type Span } from "../book/book.ts";
import { paragraphsIn } from "../book/segments.ts";
import { fold } from "../book/words.ts";
import type { Vault } from "../vault/vault.ts";
import type { Cast, Character, Identity, Place, Speech } from "./types.ts";

export type { Cast, Character, Gender, Identity, Place, Speech } from "./types.ts";

const NAME = /(?:(?:Mrs?|Dr|M)\. )?\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)*/gu;
const idOf = (name: string): string => fold(name).replace(/[^\p{L}\p{N}]+/gu, "-");

/** The cast of a text that no vault holds, such as a short story or a synopsis. */
export function castOf(book: Manuscript, horizon = book.text.length, identities: readonly Identity[] = []): Cast {
  const same = new Map(identities.filter(({ quote }) => quote.end <= horizon).map((one) => [one.name, one.sameAs]));
  const paragraphs = bodyChapters(book).flatMap(({ textStart, end }) =>
    paragraphsIn(book.text, { start: textStart, end: Math.min(end, horizon) }),
  );
  const find = (pattern: RegExp): Span[] =>
    paragraphs.flatMap(({ start, end }) =>
      [...book.text.slice(start, end).matchAll(pattern)].map(({ index, 0: words }) => ({
        start: start + index,
        end: start + index + words.length,
      })),
    );
  const written = ({ start, end }: Span): string => book.text.slice(start, end);
  const before = ({ start }: Span): string => book.text.slice(Math.max(0, start - 6), start);
  const lower = new Set(book.text.slice(0, horizon).match(/\b[a-z]+/g));
  const names = find(NAME).filter((span) => !lower.has(written(span).toLowerCase().split(" ")[0] ?? ""));
  const characters: Character[] = [];
  const places: Place[] = [];
  const groups = [...Map.groupBy(names, (span) => same.get(written(span)) ?? written(span))];
  for (const [name, mentions] of groups.sort(([, a], [, b]) => b.length - a.length)) {
    const entry = { id: idOf(name), name, mentions };
    if (mentions.filter((span) => / (?:in|at) $/.test(before(span))).length > mentions.length / 5) places.push(entry);
    else
      characters.push({ ...entry, names: [{ name, mentions: mentions.length }], gender: "unknown", narrator: false });
  }
  const resolve = (name: string): Character | undefined => characters.find(({ id }) => id === idOf(name));
  const speeches = find(/“[^“”]*”|"[^"]*"/g).map((span): Speech => {
    const tag = /^ said (\p{Lu}\p{Ll}+)/u.exec(book.text.slice(span.end, Math.min(horizon, span.end + 40)));
    return { ...span, speaker: resolve(tag?.[1] ?? "")?.id };
  });
  return { characters, places, speeches, resolve };
}

/** The cast as a reader knows it at `horizon`. */
export function castAt(_vault: Vault, book: Book, horizon: number, identities: readonly Identity[] = []): Cast {
  return castOf(book, horizon, identities);
}
