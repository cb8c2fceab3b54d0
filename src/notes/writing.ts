import { randomBytes } from "node:crypto";
import { NarrativeError } from "../errors.ts";
import { bookFolder } from "../vault/books.ts";
import { type FrontMatter, formatNote, withFrontMatter } from "../vault/front-matter.ts";
import { withLock } from "../vault/locks.ts";
import type { Vault } from "../vault/vault.ts";
import { clip } from "../wording.ts";
import { freeName, nameKey, safeName } from "./file-names.ts";
import { type BrokenNote, brokenBy, isBroken, type NoteFile, readNoteFile, rewriteNote } from "./note-file.ts";
import type { Source } from "./reach.ts";
import { normalTag, plainText, textIn } from "./syntax.ts";

const LOCK = "notes";
const LONGEST_TITLE = 60;
const MOST_NAME_BYTES = 100;

export interface Draft {
  text: string;
  title?: string;
  tags: readonly string[];
  sources: readonly Source[];
  /** The reader who writes it. */
  author: string;
  now: Date;
}

export interface Written {
  id: string;
  path: string;
  title: string;
  tags: string[];
}

/** An id says nothing of its note, since one that a reader may see can name one that they may not. */
const newId = (): string => `n-${randomBytes(5).toString("hex")}`;

function save(vault: Vault, { text, sources, author, now, ...draft }: Draft, more: FrontMatter = {}): Written {
  const [firstLine = ""] = text.trim().split("\n");
  const title = clip(draft.title ?? plainText(firstLine.replace(/^[#>*\s-]+/, "")), LONGEST_TITLE) || "Untitled";
  const tags = [...new Set(draft.tags.map(normalTag))].filter(Boolean);
  const [only, ...others] = sources;
  // A note about one book lies with that book, and is removed with it.
  const atHome = only && !others.length && vault.list("books").includes(only.book);
  const folder = atHome ? `${bookFolder(only.book)}/notes` : "notes";
  const name = freeName(
    (suffix) => `${safeName(title, MOST_NAME_BYTES)}${suffix}.md`,
    new Set(vault.list(folder).map(nameKey)),
  );
  const id = textIn(more.permalink) ?? newId();
  const reach = others.length ? { books: sources } : only;
  const data = { title, type: "note", permalink: id, tags, created: now.toISOString(), author, ...reach, ...more };
  vault.write(`${folder}/${name}`, formatNote({ data, body: `\n${text.trim().toWellFormed()}\n` }));
  return { id, path: `${folder}/${name}`, title, tags };
}

export function writeNote(vault: Vault, draft: Draft): Promise<Written> {
  return withLock(vault, LOCK, () => save(vault, draft));
}

export function unreadable({ path, problem }: BrokenNote): NarrativeError {
  return new NarrativeError(
    "unreadable",
    `${path} is broken: ${problem}.`,
    "Mend it in an editor; it was not touched.",
  );
}

function markedAsSuperseded(note: NoteFile, by: string, now: Date): string {
  const successor = textIn(note.data.superseded_by);
  if (successor) {
    throw new NarrativeError("invalid_input", `${note.path} is already superseded.`, `Supersede ${successor} instead.`);
  }
  try {
    return withFrontMatter(note.text, { superseded_by: by, superseded_at: now.toISOString() });
  } catch (error) {
    throw unreadable(brokenBy(note.path, error));
  }
}

export interface Succession extends Omit<Draft, "text"> {
  /** With none, the old note is only withdrawn. */
  text?: string;
  reason: string;
  owner: boolean;
}

/** The reason goes in the new note, because it may give away more of a book than the old one does. */
export function supersedeNote(
  vault: Vault,
  old: Pick<Written, "id" | "path">,
  succession: Succession,
): Promise<Written> {
  const { text, reason, owner, ...draft } = succession;
  return withLock(vault, LOCK, async () => {
    const note = await readNoteFile(vault, old.path);
    if (isBroken(note)) throw unreadable(note);
    if (!owner && note.data.author !== draft.author) {
      throw new NarrativeError(
        "forbidden",
        "Only its author or the owner may supersede a note.",
        "Write a note of your own.",
      );
    }
    const permalink = newId();
    const marked = markedAsSuperseded(note, permalink, draft.now);
    const more = { permalink, supersedes: old.id, reason, ...(text === undefined && { type: "retraction" }) };
    const written = save(vault, { ...draft, text: text ?? `Withdrawn: ${reason}` }, more);
    rewriteNote(vault, note, marked);
    return written;
  });
}
