import type { Book } from "../book/book.ts";
import type { Model } from "../model/model.ts";
import { type Estimate, emptyUsage } from "../model/usage.ts";
import { type BrokenNote, isBroken, readNoteFile } from "../notes/note-file.ts";
import type { Work } from "../search/embed-book.ts";
import { withLock } from "../vault/locks.ts";
import type { Vault } from "../vault/vault.ts";
import { Binder } from "./binder.ts";
import { isReport, writeReports } from "./lint/reports.ts";
import { type Commentary, Commentator, estimateCommentary, type Losses } from "./model/commentary.ts";
import { addCommentary } from "./model/commented-pages.ts";
import { compose, schemaKey } from "./pages/compose.ts";
import type { Draft } from "./pages/draft.ts";
import { CHAPTER_FACTS, type Preset, schemasOf } from "./presets.ts";
import { type Published, publish } from "./publish.ts";
import { newWiki, saveRecord, WIKI_LOCK, type Wiki, wikiFor, wikisOf } from "./record.ts";
import { type Field, fieldsOf, isRelation } from "./schema.ts";

export interface WikiRequest {
  book: Book;
  reader: string;
  horizon: number;
  /** Default: the wiki's last one, or `novel`. */
  preset?: Preset;
  model?: Model;
}

export interface Built extends Published, Losses {
  /** In the vault. */
  folder: string;
  preset: Preset;
  /** The model whose commentary is in the notes, from this run or an earlier one. */
  model: string | null;
  broken: BrokenNote[];
  /** True when this is a new folder, because the reader's other one goes further. */
  apart: boolean;
}

const MOST_CATEGORIES = 12;
const WRITTEN_BY_CODE = [...Object.keys(CHAPTER_FACTS), "chapter_number", "opening"];

const commentaryFile = ({ folder }: Wiki): string => `${folder}/commentary.json`;

/** What the chapter schema asks for beyond the facts: a person's own version of it, or else the preset's. */
async function remarkCategories(vault: Vault, wiki: Wiki | undefined, preset: Preset): Promise<Field[]> {
  const last = wiki?.record.notes[schemaKey("Chapter")];
  const note = last && (await readNoteFile(vault, `${wiki.folder}/${last.path}`));
  const own = note && !isBroken(note) ? note.data.schema : undefined;
  const edited = own && JSON.stringify(own) !== JSON.stringify(last?.data.schema);
  return fieldsOf(edited ? own : schemasOf(preset).Chapter)
    .filter((field) => ["string", "any"].includes(field.type) && !isRelation(field) && !field.choices)
    .filter(({ name }) => !WRITTEN_BY_CODE.includes(name) && /^[\p{L}\p{N}_ -]+$/u.test(name))
    .slice(0, MOST_CATEGORIES);
}

async function prepare(vault: Vault, request: WikiRequest): Promise<{ draft: Draft; categories: Field[] }> {
  const { book, reader, horizon } = request;
  const wiki = wikiFor(vault, book, reader, horizon);
  const preset = request.preset ?? (wiki ?? wikisOf(vault, book.id)[0])?.record.preset ?? "novel";
  return { draft: compose(vault, book, horizon, preset), categories: await remarkCategories(vault, wiki, preset) };
}

export async function estimateWiki(vault: Vault, request: WikiRequest): Promise<Estimate> {
  if (!request.model) return emptyUsage();
  const { draft, categories } = await prepare(vault, request);
  return estimateCommentary(request.model, draft, categories);
}

/** A run with no model keeps what an earlier one has paid for, as long as the text is the same. */
function keptCommentary(vault: Vault, wiki: Wiki, book: Book): Commentary | undefined {
  const kept = vault.readJson<Commentary>(commentaryFile(wiki));
  return kept?.fingerprint === book.fingerprint ? kept : undefined;
}

/** Makes or extends the reader's wiki. One that goes past the horizon is left as it is, and another is made beside it. */
export async function buildWiki(vault: Vault, request: WikiRequest, work: Work): Promise<Built> {
  const { book, reader, horizon, model } = request;
  work.progress?.({ step: "Analysing" });
  const { draft, categories } = await prepare(vault, request);
  const commentator = model && new Commentator(model, draft, categories);
  const fresh = await commentator?.comment(work);
  return withLock(vault, WIKI_LOCK, async () => {
    const found = wikiFor(vault, book, reader, horizon);
    const apart = !found && wikisOf(vault, book.id).some(({ record }) => record.reader === reader);
    const wiki = found ?? newWiki(vault, book, reader);
    // The record moves on first, so that a wiki which is cut short is never taken for an earlier one.
    Object.assign(wiki.record, { upto: horizon, revision: book.revision, preset: draft.preset });
    saveRecord(vault, wiki);
    if (fresh) vault.writeJson(commentaryFile(wiki), fresh);
    const commentary = fresh ?? keptCommentary(vault, wiki, book);
    if (commentary) addCommentary(draft, commentary);
    const binder = await Binder.open(vault, wiki);
    const published = await publish(binder, draft);
    if (binder.held.keys().some(isReport)) await writeReports(await Binder.open(vault, wiki), book.id);
    const losses = commentator?.losses ?? { dropped: 0, refused: 0 };
    return {
      ...published,
      ...losses,
      folder: wiki.folder,
      preset: draft.preset,
      model: commentary?.model ?? null,
      broken: binder.broken,
      apart,
    };
  });
}
